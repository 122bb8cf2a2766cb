<Rules>
  <!-- 19th-century block: stucco fronts with shops, running balconies and a slate mansard. -->

  <Parameter name="bay" min="2.7" max="3.3" step="0.1" help="Metres from one window to the next."/>
  <Parameter name="balcony" value="0.7" min="0.3" max="1.4" step="0.05" help="Metres that the balconies stand out."/>
  <Parameter name="shops" value="0.7" min="0" max="1" step="0.05" help="The share of buildings that have shops."/>

  <Let name="hasShops" value="tag('shop') or chance(shops)"/>
  <Let name="stucco" value="colour(tag('building:colour'), pick(#e4dac3, #dcd0b6, #e9e2d2, #d6ccbc, #e0cdb0, #d2d3c8))"/>
  <Let name="slate" value="colour(tag('roof:colour'), pick(#7a8390, #6d757f, #868d95, #758286))"/>
  <Let name="roofShape" value="tag('roof:shape') or 'mansard'"/>

  <Material name="wall" colour="stucco" texture="builtin:plaster" size="5"/>
  <Material name="trim" colour="mix(stucco, #f6f2e8, 0.55)"/>
  <Material name="base" colour="mix(stucco, #9d9686, 0.3)" texture="builtin:rustication" size="1.9"/>
  <Material name="roof" colour="slate" texture="builtin:slate" size="3" roughness="0.65"/>
  <Material name="deck" colour="mix(slate, #999, 0.4)" texture="builtin:ribs" size="8"/>
  <Material name="fascia" colour="pick(#27403a, #5a2528, #25324a, #2b2b2d)"/>
  <Material name="door" colour="pick(#2f4a42, #5c3b26, #2c3c58)" texture="builtin:double-door"/>
  <Material name="stack" colour="#b08468"/>
  <Material name="distant" texture="builtin:far-windows" size="bay"/>

  <Storeys height="3.2" ground="4" tallest="6.5"/>

  <Roof when="not oneOf(roofShape, 'flat', 'gabled', 'hipped')" shape="mansard" pitch="14" height="3.8">
    <Dormers terminal="Dormer" every="bay" width="1.15" height="1.55" depth="1" material="trim"/>
    <Scatter terminal="Chimney" every="80" width="0.6" depth="1.8" height="1" material="stack"/>
  </Roof>
  <Roof when="roofShape == 'gabled'" shape="gabled" pitch="35" height="4.5"/>
  <Roof when="roofShape == 'hipped'" shape="hipped" pitch="32" height="4.5"/>
  <Roof when="roofShape == 'flat'" parapet="0.7" material="deck"/>

  <Floor choose="first">
    <Blank when="party"><Wall/></Blank>
    <Yard when="courtyard"><Bays/></Yard>
    <Ground when="ground">
      <Rows>
        <Columns material="base"><Wall size="0.4"/><GroundBay repeat="bay"/><Wall size="0.4"/></Columns>
        <Extrude size="0.22" depth="0.15" taper="0.1" material="trim"/>
      </Rows>
    </Ground>
    <Balconied when="width > 5 and (floor == 2 or (top and floor > 3))">
      <Bays Balcony="1"/>
      <Place width="width - 0.5" bottom="0" height="0.2"><Extrude depth="balcony" taper="0.1" material="trim"/></Place>
      <Place width="width - 0.5" bottom="0.2" height="0.9">
        <Columns><Balustrade repeat="bay"/></Columns>
      </Place>
      <Cornice when="top"/>
    </Balconied>
    <Upper><Bays Balcony="0"/><Cornice when="top"/></Upper>
  </Floor>

  <Cornice>
    <Moulded><Place bottom="height - 0.35" height="0.35"><Extrude depth="0.45" taper="0.25" material="trim"/></Place></Moulded>
  </Cornice>

  <Terminal name="Bars" material="railing"><Box sides="front"/></Terminal>
  <Terminal name="LeftBars" material="railing"><Box sides="left"/></Terminal>
  <Terminal name="RightBars" material="railing"><Box sides="right"/></Terminal>

  <Balustrade>
    <Iron>
      <Bars depth="balcony - 0.03"/>
      <LeftBars when="column == 0" depth="balcony - 0.03"/>
      <RightBars when="column == columns - 1" depth="balcony - 0.03"/>
    </Iron>
  </Balustrade>

  <Bays>
    <Even><Columns><Wall size="0.4"/><Bay repeat="bay"/><Wall size="0.4"/></Columns></Even>
  </Bays>

  <Bay choose="first">
    <Narrow when="width < 1.8"><Wall/></Narrow>
    <ToTheYard when="courtyard">
      <Opening width="1.1" height="clamp(height - 1.3, 0.8, 1.8)" bottom="0.85"><Window/></Opening>
    </ToTheYard>
    <French Balcony="+">
      <Opening width="1.15" height="clamp(height - 0.8, 1, 2.4)" bottom="0.2"><Window/><Surround/><Hood when="not top"/></Opening>
    </French>
    <Tall>
      <Opening width="1.15" height="clamp(height - (top ? 1.2 : 1.05), 0.8, 2.1)" bottom="0.6">
        <Window/><Sill/><Surround/>
        <Place bottom="0" height="0.45"><Bars depth="0.06"/></Place>
      </Opening>
    </Tall>
  </Bay>

  <GroundBay choose="first">
    <Narrow when="width < 1.8"><Wall/></Narrow>
    <Entrance when="not hasEntrances and (front or facadeWidth > 18) and column % 9 == floor(min(columns, 9) / 2)">
      <Opening width="min(1.8, width - 0.5)" height="min(3.1, height - 0.3)" bottom="0"><Door/><Surround/></Opening>
    </Entrance>
    <Shop when="hasShops and height > 2.6">
      <Opening width="width - 0.6" height="min(3, height - 0.55) - 0.08" bottom="0.08"><ShopWindow/></Opening>
      <Place width="width - 0.4" height="0.42" bottom="min(3, height - 0.55)"><Extrude depth="0.08" material="fascia"/></Place>
    </Shop>
    <Lodge><Opening width="1.15" height="clamp(height - 1.6, 0.8, 2)" bottom="1.1"><Window/><Sill/></Opening></Lodge>
  </GroundBay>
</Rules>
