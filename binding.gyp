{
  "variables": { "node_gio_werror%": 0 },
  "targets": [
    {
      "target_name": "node_gio",
      "sources": ["<!@(find -H native -name \"*.cc\" | sort)"],
      "include_dirs": ["native", "<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=9",
        "NAPI_CPP_EXCEPTIONS",
        "NODE_ADDON_API_DISABLE_DEPRECATED",
        "G_LOG_DOMAIN=\"node-gio\""
      ],
      "cflags!": ["-fno-exceptions", "-O3"],
      "cflags_cc!": ["-fno-exceptions", "-std=gnu++20"],
      "cflags_cc": [
        "-std=gnu++17",
        "-O2",
        "-Wall",
        "-Wextra",
        "-fexceptions",
        "-fvisibility=hidden",
        "<!@(pkg-config --cflags gobject-introspection-1.0 gio-unix-2.0 libffi)"
      ],
      "conditions": [["node_gio_werror==1", { "cflags_cc": ["-Werror"] }]],
      "ldflags": ["-Wl,-z,nodelete"],
      "libraries": ["<!@(pkg-config --libs gobject-introspection-1.0 gio-unix-2.0 libffi)"]
    }
  ]
}
