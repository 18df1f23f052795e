<?xml version="1.0" encoding="UTF-8"?>
<!-- Other kinds of file end in .json and .stp too, so the content has to decide. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-moats+json">
    <comment>Moats instance</comment>
    <sub-class-of type="application/json"/>
    <icon name="app.moats.Moats"/>
    <glob pattern="*.json" weight="49"/>
    <glob pattern="*.moats.json"/>
    <magic priority="70">
      <match type="string" offset="0:200" value="&quot;moats&quot;:"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-steinlib">
    <comment>Steiner tree instance</comment>
    <sub-class-of type="text/plain"/>
    <icon name="app.moats.Moats"/>
    <glob pattern="*.stp"/>
    <glob pattern="*.gr"/>
    <magic priority="70">
      <match type="string" offset="0:3" value="33D32945"/>
      <match type="string" offset="0:3" value="33d32945"/>
      <match type="string" offset="0:3" value="SECTION Graph"/>
    </magic>
  </mime-type>
</mime-info>
