<Rules>
  <!-- Old town: painted and half-timbered houses under steep tiled roofs. -->

  <Parameter name="bay" min="2.2" max="2.8" step="0.1" help="Metres from one window to the next."/>
  <Parameter name="pitch" min="42" max="52" step="1" help="Of the roof, in degrees."/>
  <Parameter name="timbered" value="0.3" min="0" max="1" step="0.05" help="The share of houses that are half-timbered."/>
  <Parameter name="shops" value="0.4" min="0" max="1" step="0.05" help="The share of houses that have a shop."/>

  <Let name="isTimbered" value="chance(timbered)"/>
  <Let name="hasShop" value="tag('shop') or chance(shops)"/>
  <Let name="hasShutters" value="not isTimbered and chance(0.6)"/>
  <Let name="paint" value="pick(#f0e2bf, #edd39c, #e8bca2, #cfdac6, #f3ecdd, #e2ad8b, #c5d5dc, #eed8cb, #e3c68b)"/>
  <Let name="joinery" value="pick(#628a6b, #965042, #62809a, #86634a)"/>
  <Let name="tile" value="colour(tag('roof:colour'), pick(#bd7a60, #ad6f5a, #c78a69, #9c6b5e, #b57f68, #87706a))"/>
  <Let name="roofShape" value="tag('roof:shape') or (area > 260 or chance(0.2) ? 'hipped' : 'gabled')"/>

  <Material name="wall" colour="colour(tag('building:colour'), isTimbered ? mix(paint, #f4eddc, 0.7) : paint)" texture="builtin:plaster" size="4"/>
  <Material name="trim" colour="pick(#f4efe4, #c9b9a0, #bd9484)"/>
  <Material name="plinth" colour="#bdb4a5" texture="builtin:stone" size="2.4"/>
  <Material name="timber" colour="pick(#5e4636, #72463a, #55493f)"/>
  <Material name="roof" colour="tile" texture="builtin:tiles" size="3.6"/>
  <Material name="deck" colour="mix(tile, #6f6a66, 0.6)" texture="builtin:gravel" size="6"/>
  <Material name="dormer" colour="mix(tile, #000, 0.2)"/>
  <Material name="stack" colour="#97604c"/>
  <Material name="window" texture="builtin:small-panes" roughness="0.3"/>
  <Material name="door" colour="joinery" texture="builtin:double-door"/>
  <Material name="shutter" colour="joinery" texture="builtin:louvres"/>
  <Material name="awning" colour="pick(#b0463c, #3f6f58, #d9c9a0, #3d5878)" texture="builtin:stripes"/>
  <Material name="distant" texture="builtin:far-windows" size="bay"/>

  <Storeys height="2.8" ground="3.2" tallest="6.5"/>

  <Roof when="roofShape == 'gabled'" shape="gabled" pitch="pitch" height="6" overhang="0.35">
    <Dormers terminal="Dormer" every="bay * 1.6" width="1.2" height="1.35" depth="1.7" when="chance(0.55)"/>
    <Scatter terminal="Chimney" every="55" width="0.9" depth="0.6" height="1.3" material="stack"/>
  </Roof>
  <Roof when="not oneOf(roofShape, 'gabled', 'flat')" shape="hipped" pitch="pitch - 4" height="6" overhang="0.35">
    <Dormers terminal="Dormer" every="bay * 1.6" width="1.2" height="1.35" depth="1.9" when="chance(0.55)"/>
    <Scatter terminal="Chimney" every="70" width="0.9" depth="0.6" height="1.3" material="stack"/>
  </Roof>
  <Roof when="roofShape == 'flat'" parapet="0.4" material="deck"/>

  <Floor choose="first">
    <Blank when="party"><Wall/></Blank>
    <Ground when="ground">
      <Columns><Pier size="0.3"/><GroundBay repeat="bay"/><Pier size="0.3"/></Columns>
    </Ground>
    <Timbered when="isTimbered and width > 2">
      <Rows>
        <Extrude size="0.24" depth="0.1" material="timber"/>
        <Columns><Wall size="0.3" material="timber"/><TimberedBay repeat="bay"/><Wall size="0.3" material="timber"/></Columns>
        <Wall size="0.16" material="timber"/>
      </Rows>
    </Timbered>
    <Upper>
      <Columns><Wall size="0.3"/><Bay repeat="bay"/><Wall size="0.3"/></Columns>
      <Place when="floor == 1 and street" bottom="0" height="0.16"><Extrude depth="0.06" material="trim"/></Place>
      <Place when="top" bottom="height - 0.22" height="0.22"><Extrude depth="0.2" taper="0.16" material="trim"/></Place>
    </Upper>
  </Floor>

  <Pier><OnPlinth><Rows><Wall size="0.55" material="plinth"/><Wall/></Rows></OnPlinth></Pier>

  <GroundBay choose="first">
    <Narrow when="width < 1.6"><Pier/></Narrow>
    <Entrance when="street and not hasEntrances and (front or facadeWidth > 16) and column % 7 == floor(min(columns, 7) / 2)">
      <Columns>
        <Pier/>
        <Opening size="min(1.5, width - 0.4)" height="min(2.5, height - 0.3)" bottom="0">
          <Door/>
          <Place height="0.4" bottom="height - 0.4"><Arch depth="0.25"/></Place>
        </Opening>
        <Pier/>
      </Columns>
    </Entrance>
    <Shop when="street and hasShop and height > 2.6">
      <Opening width="width - 0.5" height="min(2.3, height - 0.7)" bottom="0.3">
        <ShopWindow/>
        <Place height="0.6" bottom="height - 0.3"><Awning depth="0.8"/></Place>
      </Opening>
    </Shop>
    <Parlour>
      <Rows><Wall size="0.55" material="plinth"/><Opening width="0.95" height="min(1.35, height - 0.8)" bottom="0.45"><DressedWindow/></Opening></Rows>
    </Parlour>
  </GroundBay>

  <Bay choose="first">
    <Narrow when="width < 1.6"><Wall/></Narrow>
    <Windowed><Opening width="0.95" height="min(1.4, height - 1.3)" bottom="0.85"><DressedWindow/></Opening></Windowed>
  </Bay>

  <DressedWindow choose="first">
    <Shuttered when="hasShutters and street and facadeWidth > 3"><Window/><Sill/><OpenShutters/></Shuttered>
    <Framed when="street"><Window/><Sill/><Surround/></Framed>
    <Bare><Window/></Bare>
  </DressedWindow>

  <TimberedBay choose="first">
    <Narrow when="width < 1.6"><Wall/></Narrow>
    <Framed>
      <Fixed>
        <xProportions x1="1" x2="1.8" x3="1"/>
        <yProportions y1="3" y2="5.5" y3="1.5"/>
        <Elements><Wall/><Wall/><Wall/><Wall/><Window depth="0.06" material="timber"/><Wall/><Wall/><Wall/><Wall/></Elements>
      </Fixed>
      <Timbers/>
    </Framed>
  </TimberedBay>

  <!-- Posts, rails and braces round the window of a TimberedBay. -->
  <Terminal name="Timbers" material="timber" depth="0.03">
    <Box across="0.21 0.265" sides="front"/>
    <Box across="0.735 0.79" sides="front"/>
    <Box up="0.245 0.3" out="0 0.6" sides="front"/>
    <Box across="0.265 0.735" up="0.85 0.9" sides="front"/>
    <Face points="0 0 1, 0.055 0 1, 0.21 0.8 1, 0.21 1 1"/>
    <Face points="0.945 0 1, 1 0 1, 0.79 1 1, 0.79 0.8 1"/>
  </Terminal>
</Rules>
