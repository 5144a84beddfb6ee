#include "support/source.h"

#include <string.h>

#include "support/files.h"
#include "support/utf8.h"

// For all the files of a run together.
enum { SOURCE_MEBIBYTES = 64, SOURCE_SIZE_LIMIT = SOURCE_MEBIBYTES << 20 };

// Each file owns one offset past its text, so that the end of a file is a place in it.
static uint32_t next_offset(const SourceMap *sources) {
    if (sources->files.count == 0)
        return 1;
    return LAST(sources->files)->start + LAST(sources->files)->length + 1;
}

SourceFile *source_add(SourceMap *sources, const char *path, const char *text, size_t length) {
    SourceFile *file = MAKE(sources->arena, SourceFile, .path = path, .text = text,
                            .length = (uint32_t)length, .start = next_offset(sources));
    PUSH(sources->arena, sources->files, file);
    return file;
}

// Returns NULL, or what is wrong.
static const char *check_encoding(Arena *arena, const char *text, size_t length) {
    if (strncmp(text, "\xFF\xFE", 2) == 0 || strncmp(text, "\xFE\xFF", 2) == 0 ||
        (length >= 4 && (text[0] == 0) != (text[1] == 0) && (text[2] == 0) != (text[3] == 0)))
        return "it is in UTF-16; save it as UTF-8";
    if (memchr(text, '\r', length) && !memchr(text, '\n', length))
        return "its lines end in CR alone; save it with LF or CRLF";
    uint32_t line = 1;
    for (size_t i = 0; i < length;) {
        uint32_t character = 0;
        size_t size = text[i] & 0x80 ? utf8_decode(text + i, &character) : 1;
        if (size == 0)
            return arena_format(arena,
                                "line %u is not valid UTF-8; if it is in a legacy code page such "
                                "as Latin-1, save it as UTF-8",
                                line);
        line += text[i] == '\n';
        i += size;
    }
    return NULL;
}

// Drops a byte-order mark, and the carriage return of each CRLF.
static void normalize(Text *contents) {
    char *text = contents->bytes;
    size_t start = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    if (start == 0 && !memchr(text, '\r', contents->length))
        return;
    size_t kept = 0;
    for (size_t i = start; i < contents->length; i++)
        if (text[i] != '\r' || text[i + 1] != '\n')
            text[kept++] = text[i];
    text[kept] = '\0';
    contents->length = kept;
}

SourceFile *source_read(SourceMap *sources, const char *path, const char **problem) {
    path = arena_string(sources->arena, path, strlen(path));
    Text contents = {.arena = sources->arena};
    uint32_t used = next_offset(sources);
    SourceFile *file = NULL;
    size_t room = used < SOURCE_SIZE_LIMIT ? SOURCE_SIZE_LIMIT - used : 0;
    *problem = files_read(path, room, &contents);
    if (contents.length > room)
        *problem =
            arena_format(sources->arena, "the sources pass the limit of %d MiB", SOURCE_MEBIBYTES);
    if (!*problem)
        *problem = check_encoding(sources->arena, text_string(&contents), contents.length);
    if (!*problem) {
        if (contents.length > 0)
            normalize(&contents);
        file = source_add(sources, path, text_string(&contents), contents.length);
    }
    PUSH(sources->arena, sources->reads, (SourceRead){path, file});
    return file;
}

SourceFile *source_file_at(const SourceMap *sources, uint32_t offset) {
    if (offset == 0 || offset >= next_offset(sources))
        return NULL;
    uint32_t low = 0;
    for (uint32_t high = sources->files.count; high - low > 1;) {
        uint32_t middle = low + (high - low) / 2;
        if (sources->files.items[middle]->start <= offset)
            low = middle;
        else
            high = middle;
    }
    return sources->files.items[low];
}

static void find_line_starts(Arena *arena, SourceFile *file) {
    PUSH(arena, file->line_starts, 0);
    for (uint32_t i = 0; i < file->length; i++)
        if (file->text[i] == '\n')
            PUSH(arena, file->line_starts, i + 1);
}

Location source_locate(SourceMap *sources, uint32_t offset) {
    SourceFile *file = source_file_at(sources, offset);
    if (!file)
        return (Location){0};
    if (file->line_starts.count == 0)
        find_line_starts(sources->arena, file);
    uint32_t position = offset - file->start;
    uint32_t low = 0;
    for (uint32_t high = file->line_starts.count; high - low > 1;) {
        uint32_t middle = low + (high - low) / 2;
        if (file->line_starts.items[middle] <= position)
            low = middle;
        else
            high = middle;
    }
    Location location = {file, low + 1, 1};
    for (uint32_t i = file->line_starts.items[low]; i < position; i++)
        location.column += !utf8_is_continuation(file->text[i]);
    return location;
}

const char *source_snippet(SourceMap *sources, Span span) {
    SourceFile *file = source_file_at(sources, span.start);
    if (!file || span.end < span.start || span.end > file->start + file->length)
        return "";
    return arena_string(sources->arena, file->text + (span.start - file->start),
                        span.end - span.start);
}
