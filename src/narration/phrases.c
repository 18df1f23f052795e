#include "narration/phrases.h"

#include <string.h>

#include "model/number-text.h"

#define MOST_NAMED 4U
#define LONGEST_SPELLED_ROUTE 4

MoatsNarrator
moats_narrator_start(const MoatsRun *run)
{
  return (MoatsNarrator){ run, g_string_new(NULL), g_ptr_array_new_with_free_func(g_free) };
}

char *
moats_narrator_finish(MoatsNarrator *self)
{
  g_clear_pointer(&self->phrases, g_ptr_array_unref);
  return g_string_free(g_steal_pointer(&self->text), FALSE);
}

void
moats_say(MoatsNarrator *self, const char *format, ...)
{
  if (self->text->len > 0)
    g_string_append_c(self->text, ' ');
  gsize start = self->text->len;
  va_list arguments;
  va_start(arguments, format);
  g_string_append_vprintf(self->text, format, arguments);
  va_end(arguments);
  /* A name begins with the control byte of its style, and so keeps its case. */
  self->text->str[start] = g_ascii_toupper(self->text->str[start]);
}

const char *
moats_phrase_take(MoatsNarrator *self, char *text)
{
  g_ptr_array_add(self->phrases, text);
  return text;
}

const char *
moats_phrase(MoatsNarrator *self, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return moats_phrase_take(self, text);
}

const char *
moats_phrase_styled(MoatsNarrator *self, MoatsTextStyle style, const char *plain)
{
  return moats_phrase_take(self, moats_text_new(style, plain));
}

const char *
moats_phrase_formula(MoatsNarrator *self, const char *formula)
{
  return moats_phrase_take(self, moats_text_of_formula(formula));
}

const char *
moats_phrase_digits(MoatsNarrator *self, guint count)
{
  return moats_phrase_take(self, moats_count_to_display(count));
}

const char *
moats_phrase_vertex(MoatsNarrator *self, guint vertex)
{
  return moats_phrase_take(self, moats_text_of_vertex(self->run->instance, vertex));
}

const char *
moats_phrase_arc(MoatsNarrator *self, guint arc)
{
  return moats_phrase_take(self, moats_text_of_arc(self->run->instance, arc));
}

const char *
moats_phrase_terminal(MoatsNarrator *self, guint moat)
{
  return moats_phrase_vertex(self, moats_run_moat(self->run, moat)->terminal);
}

const char *
moats_phrase_moat(MoatsNarrator *self, guint moat)
{
  return moats_phrase(self, "moat of %s", moats_phrase_terminal(self, moat));
}

const char *
moats_phrase_number(MoatsNarrator *self, const MoatsNumber *number)
{
  return moats_phrase_take(self, moats_text_of_number(self->run->instance, number));
}

const char *
moats_phrase_kind(MoatsNarrator *self, MoatsBucketKind kind)
{
  return moats_phrase_take(self, moats_text_of_bucket_kind(kind));
}

const char *
moats_phrase_role(MoatsNarrator *self, gboolean kills)
{
  return moats_phrase(
      self, "%s %s arc", kills ? "a" : "an",
      moats_phrase_kind(self, kills ? MOATS_BUCKET_KILLER : MOATS_BUCKET_EXPANSION));
}

const char *
moats_phrase_bucket_kind(MoatsNarrator *self, MoatsBucketKind kind)
{
  return kind == MOATS_BUCKET_SINGLE
             ? "bucket"
             : moats_phrase(self, "%s bucket", moats_phrase_kind(self, kind));
}

const char *
moats_phrase_bucket(MoatsNarrator *self, guint bucket)
{
  return moats_phrase_bucket_kind(self, moats_run_bucket_kind(self->run, bucket));
}

const char *
moats_phrase_cost(MoatsNarrator *self, guint arc)
{
  return moats_phrase_number(self, &moats_instance_arc(self->run->instance, arc)->cost);
}

const char *
moats_phrase_rounded(MoatsNarrator *self, const MoatsNumber *number)
{
  const char *exact = moats_phrase_number(self, number);
  if (strchr(exact, '/') == NULL)
    return exact;
  const char *digits = moats_phrase_take(self, moats_rational_round(&number->value, 4));
  const char *rounded = moats_phrase(self, "≈\u202f%s", digits);
  return moats_phrase(self, "%s %s", exact, moats_phrase_styled(self, MOATS_TEXT_MATH, rounded));
}

const char *
moats_phrase_count(MoatsNarrator *self, guint count, const char *noun)
{
  return moats_phrase(self, "%s %s%s", moats_phrase_take(self, moats_count_to_words(count)), noun,
                      count == 1 ? "" : "s");
}

const char *
moats_phrase_vertices(MoatsNarrator *self, const GArray *vertices)
{
  guint n_named = vertices->len <= MOST_NAMED ? vertices->len : MOST_NAMED - 1;
  GString *list = g_string_new(NULL);
  for (guint i = 0; i < n_named; i++) {
    if (i > 0)
      g_string_append(list, i + 1 == vertices->len ? " and " : ", ");
    g_string_append(list, moats_phrase_vertex(self, moats_list_get(vertices, i)));
  }
  if (n_named < vertices->len)
    g_string_append_printf(list, " and %s more",
                           moats_phrase_digits(self, vertices->len - n_named));
  return moats_phrase_take(self, g_string_free(list, FALSE));
}

const char *
moats_phrase_moats(MoatsNarrator *self, const GArray *moats)
{
  g_autoptr(GArray) terminals = moats_list_new();
  for (guint i = 0; i < moats->len; i++)
    moats_list_add(terminals, moats_run_moat(self->run, moats_list_get(moats, i))->terminal);
  return moats_phrase(self, "the moat%s of %s", moats->len == 1 ? "" : "s",
                      moats_phrase_vertices(self, terminals));
}

const char *
moats_phrase_route(MoatsNarrator *self, const GArray *route)
{
  const MoatsInstance *instance = self->run->instance;
  if (route->len > LONGEST_SPELLED_ROUTE)
    return moats_phrase(self, "a route of %s that ends with %s",
                        moats_phrase_count(self, route->len, "arc"),
                        moats_phrase_arc(self, moats_list_get(route, route->len - 1)));
  const char *arrow = moats_phrase_styled(self, MOATS_TEXT_MATH, "\u202f→\u2009");
  const char *path = moats_phrase_vertex(self, instance->root);
  for (guint i = 0; i < route->len; i++)
    path = moats_phrase(
        self, "%s%s%s", path, arrow,
        moats_phrase_vertex(self, moats_instance_arc(instance, moats_list_get(route, i))->head));
  return path;
}

const char *
moats_phrase_at(MoatsNarrator *self, const MoatsMoment *moment, const MoatsNumber *number)
{
  if (!moats_moment_is_raising(moment))
    return moats_phrase_number(self, number);
  g_autofree char *brief = moats_number_to_brief(number, &self->run->instance->epsilon);
  return moats_phrase_styled(self, MOATS_TEXT_MATH, brief);
}

const char *
moats_phrase_rational(MoatsNarrator *self, const MoatsRational *value)
{
  return moats_phrase_number(self, &(MoatsNumber){ .value = *value });
}

MoatsRational
moats_ratio_rounded_up(const MoatsNumber *cost, const MoatsNumber *lower_bound)
{
  if (moats_number_is_zero(lower_bound))
    return moats_rational_small(1, 1);
  g_auto(MoatsRational) ratio = { 0 };
  moats_rational_divide(&ratio, &cost->value, &lower_bound->value);
  long hundredths = (long)floor(100 * moats_rational_to_double(&ratio));
  MoatsRational bound = moats_rational_small(hundredths, 100);
  return moats_rational_compare(&bound, &ratio) < 0 ? moats_rational_small(hundredths + 1, 100)
                                                    : bound;
}

const char *
moats_phrase_ratio(MoatsNarrator *self, const MoatsNumber *lower_bound)
{
  MoatsRational ratio = moats_ratio_rounded_up(&self->run->cost, lower_bound);
  return moats_phrase_rational(self, &ratio);
}

const char *
moats_describe_vertex(const MoatsInstance *instance, guint vertex)
{
  if (vertex == instance->root)
    return "root";
  return moats_instance_is_terminal(instance, vertex) ? "terminal" : "Steiner vertex";
}
