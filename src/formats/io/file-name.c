#include "formats/io/file-name.h"

#include <string.h>

static char *
cut_extension(char *name)
{
  char *dot = strrchr(name, '.');
  if (dot == NULL)
    return g_strdup("");
  *dot = '\0';
  return g_ascii_strdown(dot + 1, -1);
}

MoatsFileName
moats_file_name_split(const char *name)
{
  MoatsFileName self = { .stem = g_filename_display_basename(name) };
  self.extension = cut_extension(self.stem);
  self.packed = g_str_equal(self.extension, "gz");
  if (self.packed) {
    g_free(self.extension);
    self.extension = cut_extension(self.stem);
  }
  return self;
}

void
moats_file_name_clear(MoatsFileName *self)
{
  g_clear_pointer(&self->stem, g_free);
  g_clear_pointer(&self->extension, g_free);
}
