// Changes which function one shared library reaches when it calls another library's.
#pragma once

namespace gio {

// Makes the library that defines `member` call `replacement` in place of the function `name`.
// Returns false if it does not import that name, or its table cannot be written.
bool RedirectImport(const void* member, const char* name, void* replacement);

}  // namespace gio
