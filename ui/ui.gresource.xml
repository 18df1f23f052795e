<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/moats/Moats">
    <file>about.ui</file>
    <file>bookmark-dialog.ui</file>
    <file>canvas.ui</file>
    <file>caption-bar.ui</file>
    <file>compare-panel.ui</file>
    <file>compare-view.ui</file>
    <file>export-dialog.ui</file>
    <file>gallery-card.ui</file>
    <file>gallery.ui</file>
    <file>instance-bar.ui</file>
    <file>open-dialog.ui</file>
    <file>run-view.ui</file>
    <file>sidebar.ui</file>
    <file>transport.ui</file>
    <file>unsaved-dialog.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
    <file>gtk/help-overlay.ui</file>
    <file>icons/scalable/actions/moats-zoom-fit-symbolic.svg</file>
    <file>icons/scalable/actions/moats-zoom-in-symbolic.svg</file>
    <file>icons/scalable/actions/moats-zoom-out-symbolic.svg</file>
  </gresource>
</gresources>
