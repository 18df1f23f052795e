/* The desktop's style: light or dark, with or without high contrast. */
#pragma once

#include <adwaita.h>

#include "app/common/object.h"
#include "paint/theme.h"

gboolean moats_style_is_dark(void);
gboolean moats_style_is_high_contrast(void);
const MoatsTheme *moats_current_theme(void);

/* Calls `handler(self)` whenever the current theme changes, for as long as `self` lives. */
#define moats_connect_style(handler, self)                                                         \
  (moats_connect(adw_style_manager_get_default(), "notify::dark", handler, self),                  \
   moats_connect(adw_style_manager_get_default(), "notify::high-contrast", handler, self))
