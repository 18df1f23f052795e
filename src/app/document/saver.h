/* Saves a document. Saves wait in a queue, and the first goes through these steps, stopping where
 * it needs the user: choose a file, find the risks, ask about them, write.
 *
 * It emits "finished" (gboolean) after each save, with whether all of the instance was written. */
#pragma once

#include "app/document/document.h"

#define MOATS_TYPE_SAVER (moats_saver_get_type())
G_DECLARE_FINAL_TYPE(MoatsSaver, moats_saver, MOATS, SAVER, GObject)

MoatsSaver *moats_saver_new(MoatsDocument *document);

/* With `choose_file`, this is Save As. */
void moats_saver_save(MoatsSaver *self, gboolean choose_file);
gboolean moats_saver_is_busy(MoatsSaver *self);
