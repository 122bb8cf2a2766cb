<Rules>
  <!-- Warehouse: brick or ribbed steel between piers, with loading bays and high windows. -->

  <Parameter name="bay" min="4.5" max="6" step="0.25" help="Metres from one pier to the next."/>
  <Parameter name="cladding" options="brick steel" help="What the walls are made of."/>

  <Material name="wall" when="cladding == 'brick'" colour="colour(tag('building:colour'), pick(#9a5843, #85574a, #b08a66))" texture="builtin:brick" size="2"/>
  <Material name="wall" colour="colour(tag('building:colour'), pick(#a9b2b8, #8d9b94, #c6c3b6, #6f8494))" texture="builtin:ribs" size="4" roughness="0.55"/>
  <Material name="trim" colour="#aaa79f"/>
  <Material name="plinth" colour="#a3a19b" texture="builtin:concrete" size="4"/>
  <Material name="roof" colour="pick(#9aa0a3, #858c90, #a39d94)" texture="builtin:ribs" size="8" roughness="0.6"/>
  <Material name="window" texture="builtin:factory-glazing" roughness="0.35"/>
  <Material name="door" colour="#55636b" texture="builtin:single-door"/>
  <Material name="roller" colour="pick(#3f6484, #b5892f, #8a3a32, #b9bcbd)" texture="builtin:slats" roughness="0.5"/>
  <Material name="distant" texture="builtin:far-clerestory" size="bay"/>

  <Storeys height="4.5" ground="5.5"/>

  <Roof when="tag('roof:shape') != 'flat'" shape="gabled" pitch="11" height="clamp(height * 0.2, 0.5, 3)" overhang="0.25">
    <Scatter terminal="Block" every="150" width="3" depth="1.2" height="0.2" material="glass"/>
  </Roof>
  <Roof when="tag('roof:shape') == 'flat'" parapet="0.4" material="deck"/>

  <!-- Goods go through it, not people, so it is no door. -->
  <Terminal name="RollerShutter" depth="0.2">
    <Box out="-1 0" sides="left right top" inside="yes"/>
    <Box out="-2 -1" sides="front" material="roller"/>
  </Terminal>

  <Floor choose="first">
    <Blank when="party or width < 2.4"><Wall/></Blank>
    <Piered>
      <Columns><Bay repeat="bay"/></Columns>
      <Place when="top" bottom="height - 0.25" height="0.25"><Extrude depth="0.2" material="trim"/></Place>
    </Piered>
  </Floor>

  <Bay>
    <Framed><Columns><Extrude size="0.25" depth="0.14"/><Panel/><Extrude size="0.25" depth="0.14"/></Columns></Framed>
  </Bay>

  <Panel choose="first">
    <Entrance when="ground and street and not hasEntrances and (front or facadeWidth > 24) and column % 6 == 0">
      <Opening width="min(1.5, width - 0.4)" height="min(2.3, height - 0.3)" bottom="0"><Door/></Opening>
    </Entrance>
    <Loading when="ground and street and (front or facadeWidth > 24) and column % 2 == 1">
      <Opening width="width - 1" height="min(4, height - 0.6)" bottom="0">
        <RollerShutter/>
        <Place when="height > 2.6" width="width + 0.4" height="0.15" bottom="height"><Ledge depth="0.9"/></Place>
      </Opening>
    </Loading>
    <Clerestory when="ground">
      <Rows>
        <Wall size="0.9" material="plinth"/>
        <Opening width="width - 1.2" height="min(2.2, height * 0.4)" bottom="height * 0.4"><Window/><Sill/></Opening>
      </Rows>
    </Clerestory>
    <Loft><Opening width="width - 1.2" height="min(2.4, height - 1.5)" bottom="0.9"><Window/><Sill/></Opening></Loft>
  </Panel>
</Rules>
