- id: timberlint
  name: timberlint
  description: Check log and timber buildings against ICC 400.
  entry: timberlint check
  language: python
  files: '(^|/)buildings/.*\.(ya?ml|json)$'
  require_serial: true
