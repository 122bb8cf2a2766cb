<Rules>
  <!-- Palazzo: ochre fronts with shutters, a rusticated base, a deep cornice and a low tiled roof. -->

  <Parameter name="bay" min="3.1" max="3.8" step="0.1" help="Metres from one window to the next."/>
  <Parameter name="cornice" value="0.6" min="0.2" max="1.2" step="0.05" help="Metres that the cornice stands out."/>
  <Parameter name="shops" value="0.7" min="0" max="1" step="0.05" help="The share of streets that have shops."/>
  <Parameter name="shut" value="0.3" min="0" max="1" step="0.05" help="The share of shutters that are closed."/>

  <Let name="paint" value="colour(tag('building:colour'), pick(#e6c48a, #e0ad7e, #ecd5ac, #d69c7c, #e9cb9b, #e3b89f, #eee0c2, #d2926e))"/>
  <Let name="roofShape" value="tag('roof:shape') or (chance(0.7) ? 'hipped' : 'flat')"/>

  <Material name="wall" colour="paint" texture="builtin:plaster" size="5"/>
  <Material name="trim" colour="mix(paint, #f1ead9, 0.8)"/>
  <Material name="base" colour="mix(paint, #cfc6b4, random(0.45, 0.95))" texture="builtin:rustication" size="2.2"/>
  <Material name="roof" colour="pick(#c9906f, #bf8568, #cfa07e, #b5826a)" texture="builtin:tiles" size="4"/>
  <Material name="deck" colour="pick(#bf9a80, #b5a794, #b98f74)" texture="builtin:gravel" size="6"/>
  <Material name="shutter" colour="pick(#647f66, #85614a, #959f9b, #74604f, #577060)" texture="builtin:louvres"/>
  <Material name="door" colour="pick(#6a4529, #503726, #3f4f42)" texture="builtin:double-door"/>
  <Material name="awning" colour="pick(#a23f36, #e4d9bd, #3c6250)" texture="builtin:stripes"/>
  <Material name="distant" texture="builtin:far-windows" size="bay"/>

  <Storeys height="3.3" ground="4.1" tallest="6.5"/>

  <Roof when="roofShape == 'gabled'" shape="gabled" pitch="21" height="clamp(height * 0.13, 1.2, 2.8)" overhang="cornice + 0.05"/>
  <Roof when="not oneOf(roofShape, 'gabled', 'flat')" shape="hipped" pitch="21" height="clamp(height * 0.13, 1.2, 2.8)" overhang="cornice + 0.05">
    <Scatter terminal="Chimney" every="140" width="0.9" depth="0.6" height="1"/>
  </Roof>
  <Roof when="roofShape == 'flat'" parapet="1" material="deck">
    <Scatter terminal="Block" every="160" width="3" depth="2" height="1"/>
  </Roof>

  <Floor choose="first">
    <Blank when="party"><Wall/></Blank>
    <Yard when="courtyard">
      <Columns><Wall size="0.4"/><YardBay repeat="bay"/><Wall size="0.4"/></Columns>
    </Yard>
    <Ground when="ground">
      <Rows>
        <Shops material="base"/>
        <Extrude size="0.25" depth="top ? 0.3 : 0.14" taper="0.1" material="trim"/>
      </Rows>
    </Ground>
    <Upper>
      <Columns>
        <Wall size="0.6" material="base" when="facadeWidth > 6"/>
        <Bay repeat="bay"/>
        <Wall size="0.6" material="base" when="facadeWidth > 6"/>
      </Columns>
      <Place when="floor == 2 or (top and floor > 2)" bottom="0" height="0.16"><Extrude depth="0.08" material="trim"/></Place>
      <Place when="top" bottom="height - 0.45" height="0.45"><Extrude depth="cornice" taper="0.32" material="trim"/></Place>
    </Upper>
  </Floor>

  <Shops same="facade" choose="first">
    <Trading when="tag('shop') or chance(shops)">
      <Columns><Wall size="0.6"/><GroundBay repeat="bay" Trade="1"/><Wall size="0.6"/></Columns>
    </Trading>
    <Quiet>
      <Columns><Wall size="0.6"/><GroundBay repeat="bay" Trade="0"/><Wall size="0.6"/></Columns>
    </Quiet>
  </Shops>

  <GroundBay choose="first">
    <Narrow when="width < 2"><Wall/></Narrow>
    <Portal when="not hasEntrances and (front or facadeWidth > 18) and column % 9 == floor(min(columns, 9) / 2)">
      <Opening width="min(2.2, width - 0.6)" height="min(3.6, height - 0.15)" bottom="0">
        <Door depth="0.35"/>
        <Place height="0.7" bottom="height - 0.7"><Arch depth="0.35"/></Place>
      </Opening>
    </Portal>
    <Shop Trade="+">
      <Opening width="width - 1.1" height="min(3, height - 0.4)" bottom="0.08">
        <ShopWindow/>
        <Place when="height > 2.5 and chance(0.3)" height="0.6" bottom="height - 0.5"><Awning/></Place>
      </Opening>
    </Shop>
    <Barred>
      <Opening width="1.1" height="min(1.7, height - 1.4)" bottom="1.1"><Window/><Sill/></Opening>
    </Barred>
  </GroundBay>

  <Bay choose="first">
    <Narrow when="width < 2"><Wall/></Narrow>
    <OverThePortal when="floor == 1 and not top and front and column == floor(columns / 2)">
      <Opening width="1.2" height="min(2.6, height - 0.6)" bottom="0"><Window/><Surround/><Hood/></Opening>
      <Place width="min(2.6, width)" height="0.14" bottom="0"><Ledge depth="0.8"/></Place>
      <Place width="min(2.6, width)" height="0.95" bottom="0.14"><Railing depth="0.78"/></Place>
    </OverThePortal>
    <Windowed>
      <Opening width="1.05" height="clamp(height - (top ? 1.45 : 1.25), 0.8, 2)" bottom="0.7">
        <Window/>
        <Sill/>
        <Surround when="floor < 3"/>
        <Pediment when="floor == 1 and not top"/>
        <Hood when="floor == 2 and not top"/>
        <Shutters/>
      </Opening>
    </Windowed>
  </Bay>

  <YardBay choose="first">
    <Narrow when="width < 2"><Wall/></Narrow>
    <Windowed><Opening width="1" height="clamp(height - 1.4, 0.8, 1.7)" bottom="0.9"><Window/></Opening></Windowed>
  </YardBay>

  <Shutters>
    <Closed weight="shut"><ClosedShutters/></Closed>
    <Open weight="1 - shut"><OpenShutters when="facadeWidth > 3.6"/></Open>
  </Shutters>
</Rules>
