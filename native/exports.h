// How each file of the addon offers its functions to lib/seam/addon.ts.
#pragma once

#include <napi.h>

#include <initializer_list>
#include <vector>

namespace gio {

struct Export {
  const char* name;
  Napi::Value (*function)(const Napi::CallbackInfo&);
};

// A static instance adds functions to the module.
struct Exports {
  Exports(std::initializer_list<Export> functions) { All().insert(All().end(), functions); }

  static std::vector<Export>& All() {
    static std::vector<Export> all;
    return all;
  }
};

}  // namespace gio
