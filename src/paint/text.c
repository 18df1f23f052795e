#include "paint/text.h"

#include <string.h>

#include "model/number-text.h"

#define FIRST_SWITCH 0x10
#define N_STYLES (MOATS_TEXT_BUCKET + MOATS_N_BUCKET_KINDS)
#define LONGEST_NAME 24
#define FEWEST_GROUPED_DIGITS 5
#define MATH_FONT "face='DejaVu Serif,serif'"

static gboolean
is_switch(char byte)
{
  return byte >= FIRST_SWITCH && byte < FIRST_SWITCH + N_STYLES;
}

/* PDF and XML refuse Unicode's noncharacters. */
static gunichar
make_printable(gunichar character)
{
  if ((character & 0xfffe) == 0xfffe || (character >= 0xfdd0 && character <= 0xfdef))
    return 0xfffd;
  return g_unichar_iscntrl(character) ? ' ' : character;
}

char *
moats_text_new(MoatsTextStyle style, const char *plain)
{
  g_autofree char *valid = g_utf8_make_valid(plain, -1);
  GString *text = g_string_new(NULL);
  g_string_append_c(text, (char)(FIRST_SWITCH + style));
  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at))
    g_string_append_unichar(text, make_printable(g_utf8_get_char(at)));
  g_string_append_c(text, FIRST_SWITCH + MOATS_TEXT_PROSE);
  return g_string_free(text, FALSE);
}

char *
moats_text_of_vertex(const MoatsInstance *instance, guint vertex)
{
  const char *id = moats_instance_vertex(instance, vertex)->id;
  if (g_utf8_strlen(id, -1) <= LONGEST_NAME)
    return moats_text_new(MOATS_TEXT_NAME, id);
  g_autofree char *start = g_utf8_substring(id, 0, LONGEST_NAME - 1);
  g_autofree char *shortened = g_strconcat(start, "…", NULL);
  return moats_text_new(MOATS_TEXT_NAME, shortened);
}

char *
moats_text_of_arc(const MoatsInstance *instance, guint arc)
{
  g_autofree char *tail = moats_text_of_vertex(instance, moats_instance_arc(instance, arc)->tail);
  g_autofree char *head = moats_text_of_vertex(instance, moats_instance_arc(instance, arc)->head);
  g_autofree char *arrow = moats_text_new(MOATS_TEXT_MATH, "\u202f→\u2060\u202f");
  return g_strconcat(tail, arrow, head, NULL);
}

/* Only the first integer in a number can be long, since longer forms are shown rounded. */
static void
group_digits(GString *number)
{
  gsize start = strcspn(number->str, "0123456789"),
        length = strspn(number->str + start, "0123456789");
  if (length >= FEWEST_GROUPED_DIGITS && strchr(number->str, '/') == NULL)
    for (gsize left = length; left > 3; left -= 3)
      g_string_insert_c(number, (gssize)(start + left - 3), ',');
}

char *
moats_text_of_number(const MoatsInstance *instance, const MoatsNumber *number)
{
  g_autofree char *display = moats_number_to_display(number, &instance->epsilon);
  g_autoptr(GString) unbroken = g_string_new(display);
  group_digits(unbroken);
  g_string_replace(unbroken, " ", "\u202f", 0);
  return moats_text_new(MOATS_TEXT_MATH, unbroken->str);
}

char *
moats_text_of_bucket_kind(MoatsBucketKind kind)
{
  return moats_text_new(MOATS_TEXT_BUCKET + kind, moats_bucket_kind_name(kind));
}

static void
append_styled(GString *text, MoatsTextStyle style, const char *start, int length)
{
  g_autofree char *plain = g_strndup(start, (gsize)length);
  g_autofree char *rich = moats_text_new(style, plain);
  g_string_append(text, rich);
}

char *
moats_text_of_formula(const char *formula)
{
  GString *text = g_string_new(NULL);
  for (const char *at = formula; *at != '\0';) {
    MoatsTextStyle style = *at == '_'             ? MOATS_TEXT_INDEX
                           : g_ascii_isalpha(*at) ? MOATS_TEXT_NAME
                                                  : MOATS_TEXT_MATH;
    at += style == MOATS_TEXT_INDEX;
    const char *end = g_utf8_next_char(at);
    append_styled(text, style, at, (int)(end - at));
    at = end;
  }
  return g_string_free(text, FALSE);
}

/* Calls `append` on each match, and appends what lies between the matches in `style`. */
static void
append_matches(GString *text, const char *source, const char *pattern, MoatsTextStyle style,
               void (*append)(GString *, const char *))
{
  g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  int done = 0;
  for (g_regex_match(regex, source, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    int start = 0, end = 0;
    g_match_info_fetch_pos(match, 0, &start, &end);
    g_autofree char *matched = g_match_info_fetch(match, 0);
    append_styled(text, style, source + done, start - done);
    append(text, matched);
    done = end;
  }
  append_styled(text, style, source + done, (int)strlen(source + done));
}

static void
append_variable(GString *text, const char *name)
{
  append_styled(text, MOATS_TEXT_NAME, name, (int)strlen(name));
}

static void
append_formula_or_kind(GString *text, const char *matched)
{
  for (MoatsBucketKind kind = 0; kind < MOATS_N_BUCKET_KINDS; kind++)
    if (g_ascii_strcasecmp(matched, moats_bucket_kind_name(kind)) == 0) {
      append_styled(text, MOATS_TEXT_BUCKET + kind, matched, (int)strlen(matched));
      return;
    }
  g_autoptr(GString) formula = g_string_new_len(matched + 1, (gssize)strlen(matched) - 2);
  g_string_replace(formula, "->", "→", 0);
  g_string_replace(formula, " ", "\u202f", 0);
  g_string_replace(formula, "→", "→\u2060", 0);
  append_matches(text, formula->str, "(?!ε)\\p{L}[\\p{L}0-9_]*", MOATS_TEXT_MATH, append_variable);
}

/* A formula starts and ends without a space and has no digit after it, so "$5 or $6" is prose. */
char *
moats_text_of_caption(const char *caption)
{
  g_autofree char *valid = g_utf8_make_valid(caption, -1);
  GString *text = g_string_new(NULL);
  append_matches(text, valid, "\\$(?! )[^$]+(?<! )\\$(?![0-9])|\\b(?i:antenna|expansion|killer)\\b",
                 MOATS_TEXT_PROSE, append_formula_or_kind);
  return g_string_free(text, FALSE);
}

gboolean
moats_text_next_span(const char **cursor, MoatsTextSpan *span)
{
  const char *at = *cursor;
  span->style = MOATS_TEXT_PROSE;
  for (; is_switch(*at); at++)
    span->style = (MoatsTextStyle)(*at - FIRST_SWITCH);
  span->start = at;
  while (*at != '\0' && !is_switch(*at))
    at++;
  span->length = (gsize)(at - span->start);
  *cursor = at;
  return span->length > 0;
}

gsize
moats_text_variable_length(MoatsTextSpan name)
{
  gunichar first = g_utf8_get_char(name.start);
  if (!g_unichar_isupper(first) && !g_unichar_islower(first))
    return 0;
  gsize letter = (gsize)(g_utf8_next_char(name.start) - name.start);
  return letter + strspn(name.start + letter, "0123456789") == name.length ? letter : 0;
}

char *
moats_text_to_plain(const char *text)
{
  GString *plain = g_string_new(NULL);
  for (MoatsTextSpan span; moats_text_next_span(&text, &span);)
    g_string_append_len(plain, span.start, (gssize)span.length);
  return g_string_free(plain, FALSE);
}

static void
append_name(GString *markup, MoatsTextSpan name, const char *escaped)
{
  int letter = (int)moats_text_variable_length(name);
  if (letter == 0)
    g_string_append_printf(markup, "<b>%s</b>", escaped);
  else if (escaped[letter] == '\0')
    g_string_append_printf(markup, "<span " MATH_FONT "><i>%s</i></span>\u2060\u200a\u2060",
                           escaped);
  else
    g_string_append_printf(markup, "<span " MATH_FONT "><i>%.*s</i><sub>%s</sub></span>", letter,
                           escaped, escaped + letter);
}

static void
append_math(GString *markup, const char *escaped)
{
  g_autoptr(GString) math = g_string_new(escaped);
  g_string_replace(math, "ε", "<i>ε</i>", 0);
  g_string_append_printf(markup, "<span " MATH_FONT ">%s</span>", math->str);
}

char *
moats_text_to_markup(const char *text, const MoatsTheme *theme)
{
  GString *markup = g_string_new(NULL);
  for (MoatsTextSpan span; moats_text_next_span(&text, &span);) {
    g_autofree char *escaped = g_markup_escape_text(span.start, (gssize)span.length);
    if (span.style == MOATS_TEXT_PROSE)
      g_string_append(markup, escaped);
    else if (span.style == MOATS_TEXT_STRONG)
      g_string_append_printf(markup, "<b>%s</b>", escaped);
    else if (span.style == MOATS_TEXT_NAME)
      append_name(markup, span, escaped);
    else if (span.style == MOATS_TEXT_MATH)
      append_math(markup, escaped);
    else if (span.style == MOATS_TEXT_INDEX)
      g_string_append_printf(markup, "<span " MATH_FONT "><sub><i>%s</i></sub></span>", escaped);
    else
      g_string_append_printf(
          markup, "<span weight='bold' color='#%06x'>%s</span>",
          moats_colour_to_hex(theme->bucket_words[span.style - MOATS_TEXT_BUCKET]), escaped);
  }
  return g_string_free(markup, FALSE);
}
