import { FileCode, FileText, Plus } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button, IconButton } from '../ui/button';
import { Callout } from '../ui/callout';
import { Empty } from '../ui/empty';
import { Tabs, type Tab } from '../ui/tabs';
import type { OpenDocument } from './open-document';
import { StatusLine } from './status-line';
import type { Workspace } from './workspace';
import './codemirror/codemirror.css';
import './codemirror/syntax.css';
import './editor-pane.css';

export interface DocumentProps {
  workspace: Workspace;
  document: OpenDocument;
}

function DiskNotice({ workspace, document }: DocumentProps): VNode | null {
  const { host, notices } = workspace.services;
  const stamp = document.diskStamp.value;
  if (stamp === document.origin.value.stamp) return null;
  const reload = async (): Promise<void> =>
    document.reload(await host.call('documents.read', { path: document.path.value }));
  const text = stamp === null ? 'This file is no longer on disk.' : 'Another program has changed this file.';
  return (
    <div class="disk-notice">
      <Callout kind="warning" text={text} />
      {stamp !== null && <Button onClick={() => notices.attempt(reload())}>Load that version</Button>}
      <Button onClick={() => document.keepOverFile()}>Keep mine</Button>
    </div>
  );
}

function TextBox({ workspace, document }: DocumentProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    document.attach(box.current!);
    return () => document.detach();
  }, [document]);
  useLayoutEffect(() => document.view.focus(), [workspace.focusRequests.value]);
  return <div ref={box} class="editor-text" />;
}

export function EditorPane({ workspace }: { workspace: Workspace }): VNode {
  const { notices } = workspace.services;
  const active = workspace.active.value;
  const create = (): void => notices.attempt(workspace.create());
  if (!active) {
    return (
      <Empty icon={FileCode} title="No file is open">
        <Button onClick={create}>New program</Button>
      </Empty>
    );
  }
  const tabs = workspace.documents.value.map((document): Tab => {
    const { path, name, untitled, modified, isSqr } = document;
    return {
      id: path.value,
      title: name.value,
      tooltip: untitled.value ? undefined : path.value,
      icon: isSqr ? FileCode : FileText,
      modified: modified.value,
      onClose: () => notices.attempt(workspace.close(document)),
    };
  });
  const select = (path: string): void => void (workspace.active.value = workspace.find(path));
  return (
    <section class="fill editor-pane" aria-label="Editor">
      <Tabs label="Open files" tabs={tabs} selected={active.path.value} onSelect={select}>
        <IconButton icon={Plus} label="New program" onClick={create} />
      </Tabs>
      <div class="fill" role="tabpanel" aria-label={active.name.value}>
        <DiskNotice workspace={workspace} document={active} />
        <TextBox workspace={workspace} document={active} />
        <StatusLine workspace={workspace} document={active} />
      </div>
    </section>
  );
}
