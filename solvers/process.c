#include "solvers/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "support/files.h"

enum { MOST_OUTPUT = 64 << 20, MOST_ERRORS = 4 << 20, CANNOT_EXECUTE = 127 };
enum { MILLISECONDS_TO_END = 5000 };

// The groups to kill when a signal ends verusc. A handler can be given nothing but a global.
static volatile struct { sig_atomic_t id, stop_signal; } live_groups[PROCESS_LIMIT];

static void kill_groups_and_end(int signal_number) {
    for (size_t i = 0; i < PROCESS_LIMIT; i++)
        if (live_groups[i].id)
            kill(-live_groups[i].id, live_groups[i].stop_signal);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void catch_ending_signals(void) {
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (signal(endings[i], kill_groups_and_end) == SIG_IGN)
            signal(endings[i], SIG_IGN);
    signal(SIGPIPE, SIG_IGN);
}

static void replace_group(pid_t old_group, pid_t new_group, int stop_signal) {
    for (size_t i = 0; i < PROCESS_LIMIT; i++) {
        if (live_groups[i].id == old_group) {
            live_groups[i].stop_signal = stop_signal;
            live_groups[i].id = new_group;
            return;
        }
    }
}

static bool is_program(const char *path) {
    return access(path, X_OK) == 0 && !files_is_folder(path);
}

const char *process_find_program(Arena *arena, const char *program) {
    if (strchr(program, '/'))
        return is_program(program) ? program : NULL;
    const char *search_path = getenv("PATH");
    char *folders = arena_format(arena, "%s", search_path ? search_path : "/usr/bin:/bin");
    while (folders) {
        const char *folder = strsep(&folders, ":");
        const char *path = arena_format(arena, "%s/%s", folder, program);
        if (*folder && is_program(path))
            return path;
    }
    return NULL;
}

static char **environment_with(Arena *arena, KeyValues variables) {
    VECTOR(char *) entries = {0};
    FOR_EACH (variable, variables)
        PUSH(arena, entries, arena_format(arena, "%s=%s", variable.key, variable.value));
    for (char **entry = environ; *entry; entry++)
        if (!key_values_get(variables, arena_string(arena, *entry, strcspn(*entry, "="))))
            PUSH(arena, entries, *entry);
    PUSH(arena, entries, NULL);
    return entries.items;
}

static _Noreturn void become_child(pid_t parent, int stop_signal,
                                   const int ends[PROCESS_PIPE_COUNT], const char *path,
                                   Words command, char **environment) {
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, stop_signal);
#endif
    signal(SIGPIPE, SIG_DFL);
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        dup2(ends[number], number);
    if (getppid() == parent)
        execve(path, (char *const *)command.items, environment);
    _exit(CANNOT_EXECUTE);
}

static void close_pipe(int *end) {
    if (*end >= 0)
        close(*end);
    *end = -1;
}

// Keeps a descriptor clear of the three standard ones, which verusc may have been started without.
static int above_standard(int descriptor) {
    int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, PROCESS_PIPE_COUNT);
    close(descriptor);
    return moved;
}

static bool open_pipes(int ours[PROCESS_PIPE_COUNT], int theirs[PROCESS_PIPE_COUNT]) {
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++) {
        int ends[2];
        if (pipe(ends) != 0)
            return false;
        ours[number] = above_standard(ends[number == STDIN_FILENO]);
        theirs[number] = above_standard(ends[number != STDIN_FILENO]);
        if (theirs[number] < 0 || fcntl(ours[number], F_SETFL, O_NONBLOCK) != 0)
            return false;
    }
    return true;
}

static void release(Process *process) {
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        close_pipe(&process->pipes[number]);
    arena_free(process->output.arena);
}

Process *process_start(Words command, KeyValues environment, int stop_signal,
                       const char **problem) {
    Arena *arena = arena_new();
    Process *process =
        MAKE(arena, Process, .id = -1, .stop_signal = stop_signal, .pipes = {-1, -1, -1},
             .unsent = {arena}, .output = {arena}, .errors = {arena});
    const char *path = process_find_program(arena, command.items[0]);
    char **variables = environment_with(arena, environment);
    command = CLONE(arena, command);
    PUSH(arena, command, NULL);
    catch_ending_signals();

    int theirs[PROCESS_PIPE_COUNT] = {-1, -1, -1};
    pid_t parent = getpid();
    if (path && open_pipes(process->pipes, theirs))
        process->id = fork();
    if (process->id == 0)
        become_child(parent, stop_signal, theirs, path, command, variables);
    *problem = path ? strerror(errno) : "there is no such program";
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        close_pipe(&theirs[number]);
    if (process->id < 0) {
        release(process);
        return NULL;
    }
    setpgid(process->id, process->id);
    replace_group(0, process->id, stop_signal);
    return process;
}

void process_watch(const Process *process, struct pollfd watched[PROCESS_PIPE_COUNT]) {
    for (int number = 0; number < PROCESS_PIPE_COUNT; number++)
        watched[number] = (struct pollfd){.fd = process->pipes[number], .events = POLLIN};
    watched[STDIN_FILENO].events = POLLOUT;
    if (process->sent == process->unsent.length)
        watched[STDIN_FILENO].fd = -1;
}

void process_send(Process *process) {
    Text *unsent = &process->unsent;
    while (process->sent < unsent->length) {
        ssize_t count = write(process->pipes[STDIN_FILENO], unsent->bytes + process->sent,
                              unsent->length - process->sent);
        if (count < 0 && (errno == EAGAIN || errno == EINTR))
            return;
        process->sent = count < 0 ? unsent->length : process->sent + (size_t)count;
    }
    unsent->length = process->sent = 0;
}

// Closes the pipe at the end of its data. What is read beyond `limit` is dropped.
static void receive(int *end, Text *text, size_t limit) {
    char buffer[1 << 16];
    for (ssize_t count = sizeof buffer; count == sizeof buffer && *end >= 0;) {
        count = read(*end, buffer, sizeof buffer);
        if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
            close_pipe(end);
        if (count <= 0 || text->length > limit)
            return;
        text_append_slice(text, buffer, (size_t)count);
    }
}

bool process_transfer(Process *process) {
    process_send(process);
    receive(&process->pipes[STDOUT_FILENO], &process->output, MOST_OUTPUT);
    receive(&process->pipes[STDERR_FILENO], &process->errors, MOST_ERRORS);
    return process->pipes[STDOUT_FILENO] >= 0 && process->output.length <= MOST_OUTPUT;
}

// It has ended when its output does.
static void ask_to_end(Process *process) {
    kill(process->id, process->stop_signal);
    struct pollfd output = {.fd = process->pipes[STDOUT_FILENO]};
    if (output.fd >= 0)
        poll(&output, 1, MILLISECONDS_TO_END);
}

int process_stop(Process *process) {
    if (process->stop_signal != SIGKILL)
        ask_to_end(process);
    kill(-process->id, SIGKILL);
    kill(process->id, SIGKILL); // in case it has left its group
    replace_group(process->id, 0, 0);
    int status = 0;
    while (waitpid(process->id, &status, 0) < 0 && errno == EINTR)
        continue;
    release(process);
    return status;
}
