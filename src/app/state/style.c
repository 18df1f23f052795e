#include "app/state/style.h"

#include "paint/contrast-theme.h"

gboolean
moats_style_is_dark(void)
{
  return adw_style_manager_get_dark(adw_style_manager_get_default());
}

gboolean
moats_style_is_high_contrast(void)
{
  return adw_style_manager_get_high_contrast(adw_style_manager_get_default());
}

const MoatsTheme *
moats_current_theme(void)
{
  return moats_style_is_high_contrast() ? moats_contrast_theme_get(moats_style_is_dark())
                                        : moats_theme_get(moats_style_is_dark());
}
