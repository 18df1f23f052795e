/* Reloads a document when another program rewrites its file, and asks first if there are edits. */
#pragma once

#include "app/document/saver.h"

#define MOATS_TYPE_RELOADER (moats_reloader_get_type())
G_DECLARE_FINAL_TYPE(MoatsReloader, moats_reloader, MOATS, RELOADER, GObject)

/* The reloader waits while the saver is busy. */
MoatsReloader *moats_reloader_new(MoatsDocument *document, MoatsSaver *saver);
