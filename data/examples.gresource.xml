<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/moats/Moats">
    <file>examples/bad-example.json</file>
  </gresource>
</gresources>
