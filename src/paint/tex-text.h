/* Writes rich text as LaTeX that pdflatex can set with its basic fonts. */
#pragma once

#include "paint/text.h"

/* The result is ASCII on one line. Names and numbers become formulas, and a character that the
 * fonts lack becomes a small box with its code. A bucket's word takes the colour that
 * moats_append_tex_colour() names. */
void moats_append_tex(GString *out, const char *text, const MoatsTheme *theme);

/* Appends the name of a colour, which ignores opacity. The document must define that name. */
void moats_append_tex_colour(GString *out, MoatsColour colour);
