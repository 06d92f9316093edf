import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge, type HostEvent } from '../engine/messages.ts';

const bridge: Bridge = {
  call: (call) => ipcRenderer.invoke(CHANNELS.call, call),
  choose: (purpose) => ipcRenderer.invoke(CHANNELS.choose, purpose),
  // Only a File that the user dropped has a path; one that a script made gives ''.
  accept: (files) =>
    ipcRenderer.invoke(
      CHANNELS.accept,
      files.map((file) => webUtils.getPathForFile(file)),
    ),
  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_, event: HostEvent) => listener(event));
  },
};

contextBridge.exposeInMainWorld('tinsmith', bridge);
