/* Exporting from the window. Both functions copy the request and keep a reference to its runs. */
#pragma once

#include <adwaita.h>

#include "export/job.h"

#define MOATS_TYPE_EXPORT_DIALOG (moats_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(MoatsExportDialog, moats_export_dialog, MOATS, EXPORT_DIALOG, AdwWindow)

/* Asks what to export and where, then shows the progress and the outcome. */
void moats_export_dialog_present(GtkWindow *parent, const MoatsExportRequest *request);

/* Puts the bare picture on the clipboard of the widget's display, as soon as it is painted. */
void moats_copy_picture(GtkWidget *widget, const MoatsExportRequest *request);
