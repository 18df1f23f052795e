#include "app/random/user.h"

guint
roll(User *self, guint n_sides)
{
  return (guint)g_rand_int_range(self->dice, 0, (gint32)n_sides);
}

gboolean
one_in(User *self, guint n)
{
  return roll(self, n) == 0;
}

char *
pick_part(User *self, const char *parts)
{
  g_auto(GStrv) all = g_strsplit(parts, "|", -1);
  return g_strdup(all[roll(self, g_strv_length(all))]);
}

void
record(User *self, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *action = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_assert_no_errno(fprintf(self->journal, "%u %s\n", ++self->n_actions, action));
  g_assert_no_errno(fflush(self->journal));
}
