/* Reading the open instance's file again, after something has happened to it. */
#pragma once

#include "app/origin.h"

/* For a thread. If there is nothing new to read it succeeds and leaves `contents` empty; otherwise
 * the instance has positions, which are those of `shown` if the file has none and names no other
 * vertices. A file that seems to be half written is an error. */
gboolean moats_reread(MoatsContents *contents, const MoatsOrigin *origin,
                      const MoatsInstance *shown, GError **error);
