<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/moats/Moats">
    <file>about.ui</file>
    <file>bookmark-dialog.ui</file>
    <file>bound-card.ui</file>
    <file>canvas.ui</file>
    <file>caption-bar.ui</file>
    <file>compare-panel.ui</file>
    <file>compare-view.ui</file>
    <file>cost-dialog.ui</file>
    <file>diagnosis-list.ui</file>
    <file>edit-panel.ui</file>
    <file>edit-view.ui</file>
    <file>error-dialog.ui</file>
    <file>export-dialog.ui</file>
    <file>file-dialog.ui</file>
    <file>finding-row.ui</file>
    <file>gallery-card.ui</file>
    <file>gallery.ui</file>
    <file>inspector.ui</file>
    <file>instance-bar.ui</file>
    <file>notes-dialog.ui</file>
    <file>overwrite-dialog.ui</file>
    <file>progress-notice.ui</file>
    <file>proof-panel.ui</file>
    <file>proof-view.ui</file>
    <file>recovery-dialog.ui</file>
    <file>reduction-window.ui</file>
    <file>reload-dialog.ui</file>
    <file>report-line.ui</file>
    <file>run-view.ui</file>
    <file>sidebar.ui</file>
    <file>transport.ui</file>
    <file>unsaved-dialog.ui</file>
    <file>vertex-finder.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
    <file>style-hc.css</file>
    <!-- Under its own name, GTK would build it with every window. -->
    <file alias="keys.ui">gtk/help-overlay.ui</file>
    <file>icons/scalable/actions/moats-follow-symbolic.svg</file>
    <file>icons/scalable/actions/moats-zoom-fit-symbolic.svg</file>
    <file>icons/scalable/actions/moats-zoom-in-symbolic.svg</file>
    <file>icons/scalable/actions/moats-zoom-out-symbolic.svg</file>
    <!-- The same, drawn by gdk-pixbuf-thumbnailer -s 16, so that a launch need not load librsvg. -->
    <file>icons/16x16/actions/moats-follow-symbolic.symbolic.png</file>
    <file>icons/16x16/actions/moats-zoom-fit-symbolic.symbolic.png</file>
    <file>icons/16x16/actions/moats-zoom-in-symbolic.symbolic.png</file>
    <file>icons/16x16/actions/moats-zoom-out-symbolic.symbolic.png</file>
  </gresource>
</gresources>
