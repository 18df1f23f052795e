#include "app/speech.h"

#include "scene/text.h"

void
moats_speak(gpointer widget, const char *text)
{
  g_autofree char *plain = moats_text_to_plain(text);
  gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, plain, -1);
}

/* A lone letter is part of a sign, whose word stands beside it. */
static gboolean
is_worth_saying(const char *text)
{
  g_autofree char *plain = moats_text_to_plain(text);
  return plain[0] != '\0' && !(g_ascii_isupper(plain[0]) && plain[1] == '\0');
}

void
moats_speak_scene(gpointer widget, const MoatsScene *scene)
{
  g_autoptr(GString) words = g_string_new(NULL);
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->kind == MOATS_SHAPE_TEXT && is_worth_saying(shape->text))
      g_string_append_printf(words, "%s%s", words->len > 0 ? "; " : "", shape->text);
  }
  moats_speak(widget, words->str);
}
