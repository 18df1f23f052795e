#include "paint/tex-text.h"

#include <string.h>

typedef struct {
  gunichar character;
  const char *tex;
} Spelling;

/* These are for text mode. The braces around ` ' and - keep them from forming ligatures. */
static const Spelling text_signs[] = {
  { '#', "\\#" },
  { '$', "\\symbol{36}" },
  { '%', "\\%" },
  { '&', "\\&" },
  { '_', "\\_" },
  { '~', "\\textasciitilde{}" },
  { '^', "\\textasciicircum{}" },
  { '"', "\\texttt{\\symbol{34}}" },
  { '`', "{`}" },
  { '\'', "'{}" },
  { '-', "-{}" },
  { U'‘', "{`}" },
  { U'’', "'{}" },
  { U'“', "{``}" },
  { U'”', "''{}" },
  { U'–', "--{}" },
  { U'—', "---{}" },
  { U'…', "\\dots{}" },
  { U'ß', "\\ss{}" },
  { U'æ', "\\ae{}" },
  { U'Æ', "\\AE{}" },
  { U'œ', "\\oe{}" },
  { U'Œ', "\\OE{}" },
  { U'ø', "\\o{}" },
  { U'Ø', "\\O{}" },
  { U'ł', "\\l{}" },
  { U'Ł', "\\L{}" },
  { U'ı', "\\i{}" },
  { U'ₐ', "\\textsubscript{a}" },
  { U'ᵤ', "\\textsubscript{u}" },
  { U'ₓ', "\\textsubscript{x}" },
  { 0x00a0, "~" },
  { 0x2003, "\\quad{}" },
  { 0x2009, "\\," },
  { 0x200a, "\\," },
  { 0x202f, "\\," },
  { 0x2060, "" },
  { 0 },
};

static const Spelling math_signs[] = {
  { '{', "\\{" },
  { '}', "\\}" },
  { '\\', "\\backslash" },
  { '<', "<" },
  { '>', ">" },
  { '|', "|" },
  { U'→', "\\to" },
  { U'←', "\\gets" },
  { U'↗', "{\\nearrow}" },
  { U'÷', "\\div" },
  { U'⋯', "\\cdots" },
  { U'⇒', "\\Rightarrow" },
  { U'−', "-" },
  { U'×', "\\times" },
  { U'·', "\\cdot" },
  { U'±', "\\pm" },
  { U'′', "{}'" },
  { U'≈', "\\approx" },
  { U'≤', "\\le" },
  { U'≥', "\\ge" },
  { U'≠', "\\ne" },
  { U'∞', "\\infty" },
  { U'∈', "\\in" },
  { U'⊆', "\\subseteq" },
  { U'∪', "\\cup" },
  { U'∩', "\\cap" },
  { U'∅', "\\emptyset" },
  { U'∑', "\\sum" },
  { U'α', "\\alpha" },
  { U'β', "\\beta" },
  { U'γ', "\\gamma" },
  { U'δ', "\\delta" },
  { U'ε', "\\varepsilon" },
  { U'ϵ', "\\epsilon" },
  { U'ζ', "\\zeta" },
  { U'η', "\\eta" },
  { U'θ', "\\theta" },
  { U'ι', "\\iota" },
  { U'κ', "\\kappa" },
  { U'λ', "\\lambda" },
  { U'μ', "\\mu" },
  { U'ν', "\\nu" },
  { U'ξ', "\\xi" },
  { U'ο', "o" },
  { U'π', "\\pi" },
  { U'ρ', "\\rho" },
  { U'σ', "\\sigma" },
  { U'ς', "\\varsigma" },
  { U'τ', "\\tau" },
  { U'υ', "\\upsilon" },
  { U'φ', "\\varphi" },
  { U'χ', "\\chi" },
  { U'ψ', "\\psi" },
  { U'ω', "\\omega" },
  { U'Γ', "\\Gamma" },
  { U'Δ', "\\Delta" },
  { U'Θ', "\\Theta" },
  { U'Λ', "\\Lambda" },
  { U'Ξ', "\\Xi" },
  { U'Π', "\\Pi" },
  { U'Σ', "\\Sigma" },
  { U'Φ', "\\Phi" },
  { U'Ψ', "\\Psi" },
  { U'Ω', "\\Omega" },
  { 0 },
};

/* The key of an accent is its combining character. */
static const Spelling accents[] = {
  { 0x300, "\\`" }, { 0x301, "\\'" },
  { 0x302, "\\^" }, { 0x303, "\\~" },
  { 0x304, "\\=" }, { 0x306, "\\u" },
  { 0x307, "\\." }, { 0x308, "\\\"" },
  { 0x30a, "\\r" }, { 0x30b, "\\H" },
  { 0x30c, "\\v" }, { 0x323, "\\d" },
  { 0x327, "\\c" }, { 0 },
};

static const char *
spell(const Spelling *list, gunichar character)
{
  while (list->character != 0 && list->character != character)
    list++;
  return list->tex;
}

static gboolean
append_accented(GString *out, gunichar character)
{
  gunichar letter = 0, mark = 0;
  if (!g_unichar_decompose(character, &letter, &mark) || letter > 'z' || !g_ascii_isalpha(letter) ||
      spell(accents, mark) == NULL)
    return FALSE;
  g_string_append_printf(out, "%s{%c}", spell(accents, mark), (char)letter);
  return TRUE;
}

static void
append_text_character(GString *out, gunichar character)
{
  const char *text = spell(text_signs, character), *math = spell(math_signs, character);
  if (text != NULL)
    g_string_append(out, text);
  else if (math != NULL)
    g_string_append_printf(out, "$%s$", math);
  else if (character < 0x80)
    g_string_append_c(out, (char)character);
  else if (!append_accented(out, character))
    g_string_append_printf(out, "\\frame{\\tiny\\,\\shortstack{%02X\\\\%02X}\\,}\\allowbreak{}",
                           character >> 8, character & 0xff);
}

/* TeX spaces a formula by itself. The comma of 1,200 and the sign in 1e+30 must not be spaced. */
static void
append_math_character(GString *out, const char *at)
{
  gunichar character = g_utf8_get_char(at);
  const char *math = spell(math_signs, character);
  if (math != NULL) {
    g_string_append(out, math);
    if (math[0] == '\\')
      g_string_append_c(out, ' ');
  } else if (*at == ',' && g_ascii_isdigit(at[1])) {
    g_string_append(out, "{,}");
  } else if (*at == 'e' && (at[1] == '+' || at[1] == '-')) {
    g_string_append(out, "\\mathrm{e}");
  } else if ((*at == '+' || *at == '-') && g_str_has_suffix(out->str, "\\mathrm{e}")) {
    g_string_append_printf(out, "{%c}", *at);
  } else if (g_ascii_isalnum(*at) || strchr("+-=()[]/.,:;!*", *at) != NULL) {
    g_string_append_c(out, *at);
  } else if (!g_unichar_isspace(character) && !g_unichar_iszerowidth(character)) {
    g_string_append(out, "\\mbox{");
    append_text_character(out, character);
    g_string_append_c(out, '}');
  }
}

static void
append_words(GString *out, MoatsTextSpan span)
{
  g_autofree char *composed = g_utf8_normalize(span.start, (gssize)span.length, G_NORMALIZE_NFC);
  for (const char *at = composed; *at != '\0'; at = g_utf8_next_char(at))
    append_text_character(out, g_utf8_get_char(at));
}

static void
append_bold_words(GString *out, MoatsTextSpan span)
{
  g_string_append(out, "\\textbf{");
  append_words(out, span);
  g_string_append_c(out, '}');
}

static void
append_name(GString *out, MoatsTextSpan name)
{
  gsize letter = moats_text_variable_length(name);
  if (letter == 0) {
    append_bold_words(out, name);
    return;
  }
  append_math_character(out, name.start);
  if (letter < name.length)
    g_string_append_printf(out, "_{%.*s}", (int)(name.length - letter), name.start + letter);
}

void
moats_append_tex_colour(GString *out, MoatsColour colour)
{
  g_string_append_printf(out, "moats%06X", moats_colour_to_hex(colour));
}

static void
append_span(GString *out, MoatsTextSpan span, const MoatsTheme *theme)
{
  switch (span.style) {
  case MOATS_TEXT_PROSE:
    append_words(out, span);
    break;
  case MOATS_TEXT_STRONG:
    append_bold_words(out, span);
    break;
  case MOATS_TEXT_NAME:
    append_name(out, span);
    break;
  case MOATS_TEXT_MATH:
    for (const char *at = span.start; at < span.start + span.length; at = g_utf8_next_char(at))
      append_math_character(out, at);
    break;
  case MOATS_TEXT_INDEX:
    g_string_append(out, "_{");
    append_math_character(out, span.start);
    g_string_append_c(out, '}');
    break;
  default:
    g_string_append(out, "\\textcolor{");
    moats_append_tex_colour(out, theme->bucket_words[span.style - MOATS_TEXT_BUCKET]);
    g_string_append(out, "}{");
    append_bold_words(out, span);
    g_string_append_c(out, '}');
  }
}

/* An empty formula would be $$, which starts a display. */
static void
switch_mode(GString *out, gboolean to_math)
{
  if (!to_math && out->str[out->len - 1] == ' ')
    g_string_truncate(out, out->len - 1);
  g_string_append(out, !to_math && out->str[out->len - 1] == '$' ? "{}$" : "$");
}

void
moats_append_tex(GString *out, const char *text, const MoatsTheme *theme)
{
  gboolean in_math = FALSE;
  for (MoatsTextSpan span; moats_text_next_span(&text, &span);) {
    gboolean is_math = span.style == MOATS_TEXT_NAME || span.style == MOATS_TEXT_MATH ||
                       span.style == MOATS_TEXT_INDEX;
    if (is_math != in_math)
      switch_mode(out, is_math);
    in_math = is_math;
    append_span(out, span, theme);
  }
  if (in_math)
    switch_mode(out, FALSE);
}
