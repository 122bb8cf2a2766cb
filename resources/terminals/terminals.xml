<Rules>
  <!-- Every rule file has these. Define one of the same name to replace it. -->

  <Material name="wall" colour="#d9cdb6" texture="builtin:plaster" size="4"/>
  <Material name="trim" colour="#e9e3d6"/>
  <Material name="roof" colour="#8d8a85" texture="builtin:gravel" size="6"/>
  <Material name="deck" colour="#96918a" texture="builtin:gravel" size="6"/>
  <Material name="glass" colour="#33424f" roughness="0.15"/>
  <Material name="window" texture="builtin:casement" roughness="0.3"/>
  <Material name="shop" texture="builtin:shop-front" roughness="0.25"/>
  <Material name="door" colour="#7a5236" texture="builtin:double-door" roughness="0.6"/>
  <Material name="shutter" colour="#55705a" texture="builtin:louvres"/>
  <Material name="awning" colour="#9b4038" texture="builtin:stripes"/>
  <Material name="railing" colour="#2e3033" texture="builtin:railing" cutout="yes"/>
  <Material name="metal" colour="#a9adb0" roughness="0.6"/>
  <!-- From afar: one window to each copy of the texture, about `size` metres apart, in the wall's colour. -->
  <Material name="distant" texture="builtin:far-windows" size="3"/>

  <Terminal name="Window" depth="0.16">
    <Box out="-1 0" sides="left right top bottom" inside="yes"/>
    <Box out="-2 -1" sides="front" material="window"/>
  </Terminal>

  <Terminal name="ShopWindow" role="window" depth="0.22">
    <Box out="-1 0" sides="left right top bottom" inside="yes"/>
    <Box out="-2 -1" sides="front" material="shop"/>
  </Terminal>

  <!-- A window without a reveal, for curtain walls. -->
  <Terminal name="Pane" role="window">
    <Box out="-1 0" sides="front" material="window"/>
  </Terminal>

  <Terminal name="Door" depth="0.25">
    <Box out="-1 0" sides="left right top" inside="yes"/>
    <Face points="0 0.01 0, 1 0.01 0, 1 0.01 -1, 0 0.01 -1" material="trim"/>
    <Box up="0 0.01" out="-1 0" sides="front" material="trim"/>
    <Box up="0.01 1" out="-2 -1" sides="front" material="door"/>
  </Terminal>

  <!-- A French window with a balcony before it. -->
  <Terminal name="Balcony" role="window">
    <Box out="-0.16 0" sides="left right top bottom" inside="yes"/>
    <Box out="-1 -0.16" sides="front" material="window"/>
    <Box up="0 0.06" out="0 0.8" sides="front back left right top bottom" material="trim"/>
    <Box up="0.06 0.46" out="0 0.8" sides="front left right" material="railing"/>
  </Terminal>

  <!-- Those below are laid over a wall or a window. -->

  <Terminal name="Ledge" material="trim" depth="0.12">
    <Box/>
  </Terminal>

  <Terminal name="Railing" material="railing" depth="0.1">
    <Box sides="front left right"/>
  </Terminal>

  <Terminal name="Sill" material="trim" depth="0.1">
    <Box across="-0.08 1.08" up="-0.05 0"/>
  </Terminal>

  <!-- A flat band round the sides and head of a window. -->
  <Terminal name="Surround" material="trim" depth="0.03">
    <Face points="-0.14 0 1, 0 0 1, 0 1 1, -0.14 1.09 1"/>
    <Face points="1 0 1, 1.14 0 1, 1.14 1.09 1, 1 1 1"/>
    <Face points="0 1 1, 1 1 1, 1.14 1.09 1, -0.14 1.09 1"/>
  </Terminal>

  <Terminal name="Hood" material="trim" depth="0.2">
    <Face points="-0.22 1.17 1, 1.22 1.17 1, 1.22 1.17 0, -0.22 1.17 0"/>
    <Face points="-0.14 1.08 0, 1.14 1.08 0, 1.22 1.17 1, -0.22 1.17 1"/>
    <Face points="-0.14 1.08 0, -0.22 1.17 1, -0.22 1.17 0"/>
    <Face points="1.14 1.08 0, 1.22 1.17 0, 1.22 1.17 1"/>
  </Terminal>

  <Terminal name="Pediment" material="trim" depth="0.2">
    <Face points="-0.24 1.09 1, 1.24 1.09 1, 0.5 1.27 1"/>
    <Face points="-0.24 1.09 0, -0.24 1.09 1, 0.5 1.27 1, 0.5 1.27 0"/>
    <Face points="1.24 1.09 1, 1.24 1.09 0, 0.5 1.27 0, 0.5 1.27 1"/>
    <Face points="-0.24 1.09 0, 1.24 1.09 0, 1.24 1.09 1, -0.24 1.09 1"/>
  </Terminal>

  <Terminal name="OpenShutters" material="shutter" depth="0.06">
    <Box across="-0.5 0" sides="front"/>
    <Box across="1 1.5" sides="front"/>
  </Terminal>

  <Terminal name="ClosedShutters" material="shutter" depth="0.04">
    <Box across="0 0.5" out="-2 -1" sides="front"/>
    <Box across="0.5 1" out="-2 -1" sides="front"/>
  </Terminal>

  <Terminal name="Awning" material="awning">
    <Face points="0 0.25 1, 1 0.25 1, 1 1 0, 0 1 0"/>
    <Face points="0 0.22 1, 0 0.97 0, 1 0.97 0, 1 0.22 1"/>
    <Box up="0 0.25" out="0.98 1" sides="front back"/>
  </Terminal>

  <!-- Rounds off the head of an opening. -->
  <Terminal name="Arch" depth="0.3">
    <Face points="0 0 0, 0.038 0.371 0, 0 1 0"/>
    <Face points="0.038 0.371 0, 0.146 0.686 0, 0 1 0"/>
    <Face points="0.146 0.686 0, 0.309 0.896 0, 0 1 0"/>
    <Face points="0.309 0.896 0, 0.5 0.97 0, 0 1 0"/>
    <Face points="0.5 0.97 0, 0.691 0.896 0, 1 1 0"/>
    <Face points="0.691 0.896 0, 0.854 0.686 0, 1 1 0"/>
    <Face points="0.854 0.686 0, 0.962 0.371 0, 1 1 0"/>
    <Face points="0.962 0.371 0, 1 0 0, 1 1 0"/>
    <Face points="0.5 0.97 0, 1 1 0, 0 1 0"/>
    <Face points="0 0 0, 0 0 -1, 0.038 0.371 -1, 0.038 0.371 0"/>
    <Face points="0.038 0.371 0, 0.038 0.371 -1, 0.146 0.686 -1, 0.146 0.686 0"/>
    <Face points="0.146 0.686 0, 0.146 0.686 -1, 0.309 0.896 -1, 0.309 0.896 0"/>
    <Face points="0.309 0.896 0, 0.309 0.896 -1, 0.5 0.97 -1, 0.5 0.97 0"/>
    <Face points="0.5 0.97 0, 0.5 0.97 -1, 0.691 0.896 -1, 0.691 0.896 0"/>
    <Face points="0.691 0.896 0, 0.691 0.896 -1, 0.854 0.686 -1, 0.854 0.686 0"/>
    <Face points="0.854 0.686 0, 0.854 0.686 -1, 0.962 0.371 -1, 0.962 0.371 0"/>
    <Face points="0.962 0.371 0, 0.962 0.371 -1, 1 0 -1, 1 0 0"/>
  </Terminal>

  <!-- Those below stand on roofs. -->

  <Terminal name="Block">
    <Box sides="front back left right top"/>
  </Terminal>

  <Terminal name="Chimney">
    <Box across="0.08 0.92" up="0 0.9" out="0.08 0.92" sides="front back left right"/>
    <Box up="0.9 1" sides="front back left right bottom" material="trim"/>
    <Box sides="top" material="deck"/>
  </Terminal>

  <Terminal name="Dormer" role="window">
    <Box up="0 0.8" sides="left right"/>
    <Face points="0 0 1, 1 0 1, 1 0.8 1, 0.5 1 1, 0 0.8 1"/>
    <Box across="0.14 0.86" up="0.1 0.76" out="0 1.015" sides="front" material="window"/>
    <Face points="-0.08 0.77 0, -0.08 0.77 1.06, 0.5 1 1.06, 0.5 1 0" material="dormer"/>
    <Face points="1.08 0.77 1.06, 1.08 0.77 0, 0.5 1 0, 0.5 1 1.06" material="dormer"/>
  </Terminal>
  <Material name="dormer" colour="#5d6167"/>

  <GivenEntrance>
    <Plain><Door/></Plain>
  </GivenEntrance>

  <Archway choose="first">
    <Round when="height > 2.5 and width < 7">
      <Place height="min(width / 2, height - 2)" bottom="max(height - width / 2, 2)"><Arch depth="0.4"/></Place>
    </Round>
    <Square><Nothing/></Square>
  </Archway>
</Rules>
