<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/moats/Moats">
    <file>examples/arborescence.json</file>
    <file>examples/bad-example.json</file>
    <file>examples/cut-and-paste.json</file>
    <file>examples/excluded-minor.json</file>
    <file>examples/expansion-and-killer.json</file>
    <file>examples/first.json</file>
    <file>examples/graphs/herschel.json</file>
    <file>examples/merge.json</file>
    <file>examples/not-optimal.json</file>
    <file>examples/reverse-delete.json</file>
    <file>examples/rose.json</file>
    <file>examples/shared-vertex.json</file>
    <file>examples/shortest-path.json</file>
  </gresource>
  <gresource prefix="/app/moats/Moats">
    <file>icons/scalable/apps/app.moats.Moats.svg</file>
  </gresource>
</gresources>
