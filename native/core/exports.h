// How each file of the addon offers its functions to lib/seam.
#pragma once

#include <napi.h>

#include <initializer_list>
#include <vector>

namespace gio {

struct Export {
  using Function = Napi::Value (*)(const Napi::CallbackInfo&);
  Export(const char* name, Function function) : name(name), function(function) {}
  // For the hottest functions, which cannot afford a CallbackInfo.
  Export(const char* name, napi_callback raw) : name(name), raw(raw) {}

  const char* name;
  Function function = nullptr;
  napi_callback raw = nullptr;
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
