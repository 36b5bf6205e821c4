<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="audio/x-midi-sysex">
    <comment>SysEx file</comment>
    <glob pattern="*.syx"/>
  </mime-type>
</mime-info>
