import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull(`DebugCategory.get_description DebugCategory.get_name Pad.get_pad_template_caps
     PadTemplate.get_caps PadTemplate.get_documentation_caps Plugin.get_description
     Plugin.get_license Plugin.get_name Plugin.get_origin Plugin.get_package Plugin.get_source
     Plugin.get_version`),
]
