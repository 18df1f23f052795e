/* Rich text as LaTeX that pdflatex sets with its basic fonts. */
#pragma once

#include "paint/text.h"

/* The result is ASCII on one line. Names and numbers become formulas, and a character that the
 * fonts lack becomes a small box with its code. A bucket's word takes the colour that
 * moats_append_tex_colour() names. */
void moats_append_tex(GString *out, const char *text, const MoatsTheme *theme);

/* The name of a colour, whatever its opacity. The document must define it. */
void moats_append_tex_colour(GString *out, MoatsColour colour);
