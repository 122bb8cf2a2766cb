<Rules>
  <!-- Terrace: brick houses in a row, each with its own front door, under one slate roof. -->

  <Parameter name="house" min="5" max="6.4" step="0.2" help="Metres of frontage for each house."/>
  <Parameter name="pitch" min="30" max="38" step="1" help="Of the roof, in degrees."/>

  <Let name="brick" value="colour(tag('building:colour'), pick(#bf7c65, #b07263, #d0b58e, #a57766, #c68b6e))"/>
  <Let name="hasBayWindows" value="chance(0.6)"/>
  <Let name="roofShape" value="tag('roof:shape') or 'gabled'"/>

  <Material name="wall" colour="brick" texture="builtin:brick" size="1.8"/>
  <Material name="trim" colour="#ece8dd"/>
  <Material name="roof" colour="colour(tag('roof:colour'), pick(#7c8189, #70747c, #8b8482))" texture="builtin:slate" size="3" roughness="0.7"/>
  <Material name="window" texture="builtin:sash" roughness="0.3"/>
  <Material name="door" colour="#9c3530" texture="builtin:single-door" roughness="0.5"/>
  <Material name="blue" colour="#2f4c73" texture="builtin:single-door" roughness="0.5"/>
  <Material name="green" colour="#356048" texture="builtin:single-door" roughness="0.5"/>
  <Material name="distant" texture="builtin:far-windows" size="house / 2"/>

  <Storeys height="2.8" ground="3" tallest="6.5"/>

  <Roof when="not oneOf(roofShape, 'hipped', 'pyramidal', 'flat')" shape="gabled" pitch="pitch" height="4" overhang="0.25">
    <Scatter terminal="Chimney" every="40" width="0.6" depth="1.2" height="1.2"/>
  </Roof>
  <Roof when="oneOf(roofShape, 'hipped', 'pyramidal')" shape="hipped" pitch="pitch" height="4" overhang="0.25">
    <Scatter terminal="Chimney" every="60" width="0.6" depth="1.2" height="1.2"/>
  </Roof>
  <Roof when="roofShape == 'flat'" parapet="0.4" material="deck"/>

  <Terminal name="BlueDoor" role="door" depth="0.25">
    <Box out="-1 0" sides="left right top" inside="yes"/>
    <Box out="-2 -1" sides="front" material="blue"/>
  </Terminal>
  <Terminal name="GreenDoor" role="door" depth="0.25">
    <Box out="-1 0" sides="left right top" inside="yes"/>
    <Box out="-2 -1" sides="front" material="green"/>
  </Terminal>

  <Terminal name="BayWindow" role="window" material="trim" depth="0.55">
    <Face points="0 0 0, 0.22 0 1, 0.22 0.3 1, 0 0.3 0"/>
    <Box across="0.22 0.78" up="0 0.3" sides="front"/>
    <Face points="0.78 0 1, 1 0 0, 1 0.3 0, 0.78 0.3 1"/>
    <Face points="0 0.3 0, 0.22 0.3 1, 0.22 0.9 1, 0 0.9 0" material="window"/>
    <Box across="0.22 0.78" up="0.3 0.9" sides="front" material="window"/>
    <Face points="0.78 0.3 1, 1 0.3 0, 1 0.9 0, 0.78 0.9 1" material="window"/>
    <Face points="0 0.9 0, 0.22 0.9 1, 0.22 1 0" material="dormer"/>
    <Face points="0.22 0.9 1, 0.78 0.9 1, 0.78 1 0, 0.22 1 0" material="dormer"/>
    <Face points="0.78 0.9 1, 1 0.9 0, 0.78 1 0" material="dormer"/>
  </Terminal>

  <Floor choose="first">
    <Blank when="party or width < 2.6"><Wall/></Blank>
    <Row>
      <Columns><House repeat="house"/></Columns>
      <Place when="floor == 1" bottom="0" height="0.14"><Extrude depth="0.04" material="trim"/></Place>
      <Place when="top" bottom="height - 0.16" height="0.16"><Extrude depth="0.12" material="trim"/></Place>
    </Row>
  </Floor>

  <!-- Neighbours mirror each other, so that their doors come in pairs. -->
  <House choose="first">
    <Narrow when="width < 4"><Hall/></Narrow>
    <Left when="column % 2 == 0"><Columns><Room share="3"/><Hall share="2"/></Columns></Left>
    <Right><Columns><Hall share="2"/><Room share="3"/></Columns></Right>
  </House>

  <Hall choose="first">
    <Entrance when="ground and front and not hasEntrances">
      <Opening width="1" height="min(2.35, height - 0.3)" bottom="0"><FrontDoor material="trim"/><Surround/></Opening>
    </Entrance>
    <Landing><Opening width="0.85" height="clamp(height - 1.35, 0.6, 1.55)" bottom="0.85"><Sash/></Opening></Landing>
  </Hall>

  <FrontDoor>
    <Red><Door/></Red>
    <Blue><BlueDoor/></Blue>
    <Green><GreenDoor/></Green>
  </FrontDoor>

  <Room choose="first">
    <Bayed when="ground and front and hasBayWindows">
      <Wall/>
      <Place width="min(2.3, width - 0.4)" height="min(2.7, height - 0.1)" bottom="0"><BayWindow/></Place>
    </Bayed>
    <Plain><Opening width="1.15" height="clamp(height - 1.35, 0.6, 1.55)" bottom="0.85"><Sash/></Opening></Plain>
  </Room>

  <Sash>
    <Lintelled>
      <Window depth="0.12"/>
      <Sill/>
      <Place when="street" width="width + 0.3" height="0.2" bottom="height"><Wall material="trim"/></Place>
    </Lintelled>
  </Sash>
</Rules>
