<Rules>
  <!-- Glass office: a curtain wall with fins, over a tall lobby. -->

  <Parameter name="module" min="1.4" max="2" step="0.1" help="Metres from one mullion to the next."/>
  <Parameter name="fins" min="0.15" max="0.45" step="0.05" help="Metres that the fins stand out."/>

  <Let name="tint" value="pick(#7fb4d9, #82bcc4, #8fb0d6, #9ab6c9)"/>
  <Let name="frame" value="pick(#c9cdd0, #4a4f55, #a8a294)"/>

  <Material name="wall" colour="frame" roughness="0.5"/>
  <Material name="trim" colour="frame" roughness="0.5"/>
  <Material name="window" colour="tint" texture="builtin:curtain-wall" roughness="0.12"/>
  <Material name="door" texture="builtin:glass-door" roughness="0.2"/>
  <Material name="roof" colour="#a5a7a6" texture="builtin:gravel" size="6"/>
  <Material name="distant" colour="tint" texture="builtin:curtain-wall" size="module" roughness="0.12"/>

  <Storeys height="3.6" ground="4.8" tallest="6.5"/>
  <Setback floor="-2" depth="2.5" when="floors > 9"/>
  <Roof parapet="1.2">
    <Scatter terminal="Block" every="90" width="3.5" depth="2.2" height="1.2" material="metal"/>
  </Roof>

  <Floor choose="first">
    <Blank when="party or width < 1"><Wall/></Blank>
    <Lobby when="ground">
      <Rows>
        <Columns><Wall size="0.2"/><LobbyBay repeat="2 * module"/><Wall size="0.2"/></Columns>
        <Extrude size="0.5" depth="0.5"/>
      </Rows>
    </Lobby>
    <Offices><Columns><Wall size="0.2"/><Module repeat="module"/><Wall size="0.2"/></Columns></Offices>
  </Floor>

  <Module>
    <Glazed>
      <Pane/>
      <Place when="street and column % 2 == 0 and column > 0" left="-0.04" width="0.08"><Fin depth="fins"/></Place>
    </Glazed>
  </Module>

  <Terminal name="Fin" material="trim"><Box sides="front left right"/></Terminal>

  <LobbyBay choose="first">
    <Narrow when="width < 1.5"><Wall/></Narrow>
    <Entrance when="street and not hasEntrances and (front or facadeWidth > 24) and column % 10 == floor(min(columns, 10) / 2)">
      <Opening width="min(2.4, width - 0.3)" height="min(2.8, height)" bottom="0"><Door/></Opening>
    </Entrance>
    <Glazed><Opening width="width - 0.3" height="height - 0.08" bottom="0.08"><ShopWindow/></Opening></Glazed>
  </LobbyBay>
</Rules>
