/* Splits a file's name: "maps/b01.STP.gz" has the stem "b01" and the extension "stp". */
#pragma once

#include <glib.h>

typedef struct {
  char *stem, *extension;
  gboolean packed;
} MoatsFileName;

MoatsFileName moats_file_name_split(const char *name);
void moats_file_name_clear(MoatsFileName *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsFileName, moats_file_name_clear)
