<Rules>
  <!-- Church: stone, buttresses and tall arched windows. It takes no notice of floors. -->

  <Parameter name="bay" min="4.5" max="6" step="0.25" help="Metres from one buttress to the next."/>
  <Parameter name="pitch" min="26" max="40" step="1" help="Of the roof, in degrees."/>

  <Let name="stone" value="colour(tag('building:colour'), pick(#e3dac6, #d8cebb, #dccab2, #cfc9bd))"/>

  <Material name="wall" colour="stone" texture="builtin:stone" size="3.6"/>
  <Material name="trim" colour="mix(stone, #eee8da, 0.4)"/>
  <Material name="roof" colour="colour(tag('roof:colour'), pick(#b9846b, #ab7863, #7fa093))" texture="builtin:tiles" size="4"/>
  <Material name="deck" colour="#8b8780" texture="builtin:ribs" size="8"/>
  <Material name="window" texture="builtin:leaded-glazing" roughness="0.3"/>
  <Material name="door" colour="#5b3c26" texture="builtin:planks"/>
  <Material name="distant" texture="builtin:far-windows" size="bay"/>

  <Storeys height="9" facade="Front"/>

  <Roof when="height > 1.6 * width" shape="hipped" pitch="55" height="height * 0.36" overhang="0.3"/>
  <Roof when="height <= 1.6 * width and tag('roof:shape') != 'flat'" shape="gabled" pitch="pitch" height="height * 0.35" overhang="0.3"/>
  <Roof when="height <= 1.6 * width and tag('roof:shape') == 'flat'" parapet="0.8" material="deck"/>

  <Front choose="first">
    <Blank when="party"><Wall/></Blank>
    <Buttressed>
      <Rows>
        <Columns><Bay repeat="bay"/></Columns>
        <Extrude size="min(0.5, height / 8)" depth="0.35" taper="0.3" material="trim"/>
      </Rows>
    </Buttressed>
  </Front>

  <Bay choose="first">
    <Narrow when="width < 2.8"><Wall/></Narrow>
    <Framed>
      <Columns><Extrude size="0.4" depth="0.25"/><Rows><Panel repeat="9"/></Rows><Extrude size="0.4" depth="0.25"/></Columns>
    </Framed>
  </Bay>

  <Panel choose="first">
    <Portal when="ground and row == 0 and street and not hasEntrances and (front or facadeWidth > 14) and column == floor(columns / 2)">
      <Opening width="min(2.4, width - 0.6)" height="min(4.2, height - 0.3)" bottom="0">
        <Door depth="0.5"/>
        <Place height="min(width / 2, height - 2)" bottom="max(height - width / 2, 2)"><Arch depth="0.5"/></Place>
      </Opening>
    </Portal>
    <Lancet when="height > 3">
      <Opening width="min(width * 0.4, height / 4)" height="height * 0.52" bottom="height * 0.34">
        <Window depth="0.35"/>
        <Place height="width * 0.6" bottom="height - width * 0.6"><Arch depth="0.35"/></Place>
      </Opening>
    </Lancet>
    <Plain><Wall/></Plain>
  </Panel>
</Rules>
