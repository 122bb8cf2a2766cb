/** What a new rule file says: a whole building, small enough to read. */
export const FIRST_RULES = `<Rules>
  <Parameter name="bay" value="3" min="2" max="6" step="0.1" help="Metres from one window to the next."/>
  <Material name="wall" colour="#d8c8b0"/>
  <Material name="roof" colour="#9a5a44"/>
  <Roof shape="hipped" pitch="30"/>

  <!-- Derivation starts here, once for each floor of each facade. -->
  <Floor choose="first">
    <Blind when="party or width < 2">
      <Wall/>
    </Blind>
    <Bays>
      <Columns>
        <Bay repeat="bay"/>
      </Columns>
    </Bays>
  </Floor>

  <!-- One window, or the door. -->
  <Bay choose="first">
    <Doorway when="ground and front and column == floor(columns / 2)">
      <Opening width="1.8" height="2.3" bottom="0">
        <Door/>
      </Opening>
    </Doorway>
    <Glazed>
      <Opening width="1.2" height="1.5" bottom="0.9">
        <Window/>
      </Opening>
    </Glazed>
  </Bay>
</Rules>
`;
