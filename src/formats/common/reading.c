#include "formats/common/reading.h"

#include "base/error.h"
#include "model/input-limits.h"
#include "model/number-text.h"

#define MAX_NOTES_ON_LINES 20

static char *
describe_location(const MoatsReading *self)
{
  return self->line > 0 ? g_strdup_printf("%s:%u", self->name, self->line) : g_strdup(self->name);
}

/* A message quotes the file, but must stay on one line and send no control codes to a terminal. */
static void
blank_controls(char *message)
{
  for (; *message != '\0'; message++)
    if (g_ascii_iscntrl(*message))
      *message = ' ';
}

void
moats_reading_note(MoatsReading *self, const char *format, ...)
{
  if (self->notes == NULL)
    return;
  if (self->line > 0 && ++self->n_notes > MAX_NOTES_ON_LINES) {
    if (self->n_notes == MAX_NOTES_ON_LINES + 1)
      g_ptr_array_add(self->notes,
                      g_strdup_printf("%s: further notes on lines are left out", self->name));
    return;
  }

  va_list arguments;
  va_start(arguments, format);
  g_autofree char *note = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  blank_controls(note);
  g_autofree char *place = describe_location(self);
  g_ptr_array_add(self->notes, g_strdup_printf("%s: %s", place, note));
}

void
moats_reading_move_to(MoatsReading *self, const char *text, const char *place)
{
  guint line = 1;
  for (; text < place; text++)
    line += *text == '\n';
  self->line = line;
}

void
moats_reading_prefix_error(const MoatsReading *self, GError **error)
{
  if (error != NULL && *error != NULL)
    blank_controls((*error)->message);
  g_autofree char *place = describe_location(self);
  g_prefix_error(error, "%s: ", place);
}

gboolean
moats_fail_quoting(GError **error, const char *format, const char *text)
{
  g_autofree char *excerpt = moats_excerpt(text);
  return moats_fail(error, MOATS_ERROR_INVALID, format, excerpt);
}

gboolean
moats_check_limit(guint64 count, guint limit, const char *things, GError **error)
{
  if (count <= limit)
    return TRUE;
  g_autofree char *most = moats_count_to_display(limit);
  return moats_fail(error, MOATS_ERROR_INVALID, "more than the limit of %s %s", most, things);
}

gboolean
moats_check_value_size(gsize n_bytes, GError **error)
{
  return moats_check_limit(n_bytes, MOATS_MAX_VALUE_BYTES, "bytes in one value", error);
}

gboolean
moats_flag_parse(const char *name, const char *text, gboolean *flag, GError **error)
{
  static const char *const yes[] = { "true", "1", "1.0", "yes", NULL };
  static const char *const no[] = { "false", "0", "0.0", "no", NULL };
  *flag = moats_is_among(text, yes);
  return *flag || moats_is_among(text, no) ||
         moats_fail_quoting(error, "“%s” must be true or false", name);
}
