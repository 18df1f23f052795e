<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="app.moats.Moats" path="/app/moats/Moats/">
    <key name="window-size" type="(ii)">
      <default>(1360, 820)</default>
      <summary>The width and height of the window when it is not maximized</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The URIs of the files last opened or saved, newest first</summary>
    </key>
  </schema>
</schemalist>
