/* A layout that puts a widget's children in a row, and wraps them like words if they do not fit.
 * GtkFlowBox keeps to columns instead, and so breaks a row that would fit. */
#pragma once

#include <gtk/gtk.h>

GtkLayoutManager *moats_wrap_layout_new(void);
