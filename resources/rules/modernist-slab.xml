<Rules>
  <!-- Modernist slab: concrete, ribbon windows and stacks of loggias, with a penthouse set back. -->

  <Parameter name="bay" min="3" max="3.8" step="0.1" help="Metres from one cross wall to the next."/>
  <Parameter name="loggias" min="2" max="4" step="1" help="One bay in this many is a loggia."/>
  <Parameter name="setback" value="2" min="0" max="4" step="0.25" help="Metres that the top floor is set back."/>

  <Material name="wall" colour="colour(tag('building:colour'), pick(#e3e1da, #d3d1ca, #ddd6c6, #c8cacb))" texture="builtin:concrete" size="6"/>
  <Material name="trim" colour="#c4c3be"/>
  <Material name="accent" colour="pick(#c9683f, #d9ac45, #4f7f96, #6f8f68, #a8473f)" roughness="0.6"/>
  <Material name="base" colour="#66676a" texture="builtin:concrete" size="3"/>
  <Material name="window" texture="builtin:plain-glazing" roughness="0.25"/>
  <Material name="door" texture="builtin:glass-door" roughness="0.25"/>
  <Material name="distant" texture="builtin:far-ribbons" size="bay"/>

  <Storeys height="2.9" ground="3.3" tallest="6.5"/>
  <Setback floor="-1" depth="setback" when="floors > 5"/>
  <Roof parapet="0.8">
    <Scatter terminal="Block" every="110" width="2.4" depth="1.6" height="0.8" material="metal"/>
  </Roof>

  <Floor choose="first">
    <Blank when="party or width < 3"><Wall/></Blank>
    <Ground when="ground">
      <Rows>
        <Columns material="base"><Wall size="0.4"/><GroundBay repeat="bay"/><Wall size="0.4"/></Columns>
        <Wall size="0.3"/>
      </Rows>
    </Ground>
    <Upper><Columns><Wall size="0.4"/><Bay repeat="bay"/><Wall size="0.4"/></Columns></Upper>
  </Floor>

  <GroundBay choose="first">
    <Entrance when="street and not hasEntrances and (front or facadeWidth > 24) and column % 6 == floor(min(columns, 6) / 2)">
      <Opening width="min(1.8, width - 0.4)" height="min(2.4, height)" bottom="0">
        <Door/>
        <Place width="width + 1" height="0.14" bottom="height"><Extrude depth="1.2" material="accent"/></Place>
      </Opening>
    </Entrance>
    <Glazed><Opening width="width - 0.5" height="min(1.6, height - 1.1)" bottom="0.9"><Window depth="0.1"/></Opening></Glazed>
  </GroundBay>

  <Bay choose="first">
    <Loggia when="street and columns > 3 and column % loggias == 1 and column < columns - 1">
      <Opening width="width - 0.3" height="height - 0.3" bottom="0.1">
        <Extrude depth="-1.1"><Pane/></Extrude>
        <Place bottom="0" height="1"><Parapet/></Place>
      </Opening>
    </Loggia>
    <Ribbon><Opening width="width - 0.15" height="min(1.45, height - 1.2)" bottom="0.95"><Window depth="0.1"/></Opening></Ribbon>
  </Bay>

  <Terminal name="Parapet" material="accent">
    <Box out="-0.06 0.06" sides="front back left right top bottom"/>
  </Terminal>
</Rules>
