// The commands, each in a file of its name. They leave their exit status in the reporter.
#ifndef DRIVER_COMMANDS_H
#define DRIVER_COMMANDS_H

#include "driver/report.h"

void command_verify(const Options *options, Reporter *reporter);
void command_watch(const Options *options, Reporter *reporter);
void command_compare(const Options *options, Reporter *reporter);
void command_replay(const Options *options, Reporter *reporter);
void command_audit(const Options *options, Reporter *reporter);
void command_profiles(const Options *options, Reporter *reporter);

#endif
