/* Lays a widget's children out as words are: in a row, and in more rows if they do not fit.
 * GtkFlowBox keeps to columns instead, and so breaks a row that would fit. */
#pragma once

#include <gtk/gtk.h>

GtkLayoutManager *moats_wrap_layout_new(void);
