#pragma once

#include <adwaita.h>

#define MOATS_TYPE_APPLICATION (moats_application_get_type())
G_DECLARE_FINAL_TYPE(MoatsApplication, moats_application, MOATS, APPLICATION, AdwApplication)

MoatsApplication *moats_application_new(void);
