import { bash, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { info, isAws, isAzure, isContainer, virtStatus, virtType } from '../index.ts';
import { dmi, machine } from '../machine.fixture.ts';

test.each([
  [dmi({ sys_vendor: 'Amazon EC2', product_name: 'KVM' }), ['aws', 'virtual', 'aws']],
  [dmi({ sys_vendor: 'Xen', product_uuid: 'EC2AB' }), ['xen', 'virtual', 'aws']],
  [dmi({ sys_vendor: 'Microsoft', product_name: 'Surface' }), []],
  [
    dmi({
      sys_vendor: 'Microsoft',
      product_name: 'Virtual Machine',
      chassis_asset_tag: '7783-7084-3265-9085-8269-3286-77',
    }),
    ['hyperv', 'virtual', 'azure'],
  ],
  [{ '.dockerenv': '', 'proc/cpuinfo': 'flags\t: fpu vmx\n' }, ['docker', 'physical', 'container']],
  [{ 'proc/1/cgroup': '0::/kubepods/a\n', 'proc/cpuinfo': 'flags\t: vmx hypervisor\n' }, ['virtual', 'container']],
  [dmi({ sys_vendor: 'Amazon EC2', product_name: 'c7g.metal' }), ['physical', 'aws']],
  [dmi({ sys_vendor: 'Amazon EC2', product_name: 'm7i.metal-24xl' }), ['physical', 'aws']],
  [{ ...dmi({ product_name: 'Google Compute Engine' }), 'proc/cpuinfo': 'flags : vmx\n' }, ['physical']],
  [
    { ...dmi({ product_name: 'Google Compute Engine' }), 'proc/cpuinfo': 'flags : vmx hypervisor\n' },
    ['google_cloud', 'virtual'],
  ],
  [dmi({ product_name: 'OpenStack Nova' }), ['virtual']],
  [{ 'sys/hypervisor/type': 'xen\n' }, ['xen', 'virtual']],
  [{ 'sys/hypervisor/type': 'xen\n', 'proc/xen/capabilities': 'control_d\n' }, []],
  [
    { 'proc/sysinfo': 'LPAR Number: 2\nVM00 Control Program: KVM/Linux\nVM01 Control Program: z/VM\n' },
    ['kvm', 'virtual'],
  ],
  [{ 'proc/sysinfo': 'VM00 Control Program: z/VM    7.2.0\nVM01 Control Program: KVM/Linux\n' }, ['virtual']],
  [{ 'proc/bus/pci/devices': '0000\t80861237\t0\n0010\t80eebeef\t12\n' }, ['virtualbox', 'virtual']],
  [{ 'proc/bus/pci/devices': '003f\t15ad0740\t10\n' }, ['vmware', 'virtual']],
  [{ 'proc/bus/pci/devices': '0010\t80860166\t1c\t80eebeef\t0\n' }, []],
  [{ 'proc/cpuinfo': 'platform\t: pSeries\n' }, ['virtual']],
  [{ 'proc/cpuinfo': 'platform\t: PowerNV\n' }, ['physical']],
  [{ 'proc/cpuinfo': 'platform\t: pSeries\nmodel\t: IBM pSeries (emulated by qemu)\n' }, ['qemu', 'virtual']],
  [{ 'sys/firmware/devicetree/base/hypervisor/compatible': 'linux,kvm\0' }, ['kvm', 'virtual']],
  [{ 'proc/device-tree/compatible': 'linux,dummy-virt\0' }, ['virtual']],
])('%j is %j', (tree, expected) => {
  const options = machine(tree);
  const found = [
    virtType(options),
    virtStatus(options),
    isAws(options) && 'aws',
    isAzure(options) && 'azure',
    isContainer(options) && 'container',
  ];
  expect(found.filter(Boolean)).toEqual(expected);
});

const mount = (root, target, kind = 'ext4 /dev/sda1 rw') => `1 2 0:3 ${root} ${target} rw - ${kind}\n`;
const overlay = (target, folder) => mount('/', target, `overlay overlay rw,upperdir=${folder}/1/fs`);
const mounts = (...lines) => ({ 'proc/self/mountinfo': lines.join('') });

test.each([
  ['containerd', mounts(overlay('/', '/var/lib/containerd/snapshots')), undefined],
  ['a pod by its hosts file', mounts(mount('/pods/9f/etc-hosts', '/etc/hosts')), undefined],
  ['a pod by its variables', { 'proc/1/environ': 'A=b\0KUBERNETES_SERVICE_HOST=192.0.2.1\0' }, undefined],
  ['CRI-O', { 'run/.containerenv': '', 'var/run/secrets/kubernetes.io/': '' }, undefined],
  ['Podman', { 'run/.containerenv': '' }, 'podman'],
  ['Podman by its group', { 'proc/1/cgroup': '3:cpu:/machine.slice/libpod-9f.scope\n' }, 'podman'],
  ['Docker without its marker', mounts(overlay('/', '/var/lib/docker/overlay2')), 'docker'],
  ['LXC without systemd', { 'proc/1/environ': 'container=lxc\0' }, 'lxc'],
  ['LXC by lxcfs', mounts(mount('/proc/meminfo', '/proc/meminfo', 'fuse.lxcfs lxcfs rw')), 'lxc'],
  ['systemd-nspawn', { 'run/host/container-manager': 'systemd-nspawn\n' }, undefined],
  ['Apptainer', { '.singularity.d/': '' }, undefined],
  ['OpenVZ', { 'proc/vz/': '' }, undefined],
])('%s is a container', (_, tree, type) => {
  const options = machine(tree);
  expect([isContainer(options), virtType(options)]).toEqual([true, type]);
});

test('a host that runs containers is not one, even when it is read from one of them', () => {
  const table = [
    mount('/', '/', 'ext4 /dev/mapper/containerd-root rw'),
    overlay('/run/containerd/task/1/rootfs', '/var/lib/containerd/snapshots'),
    mount('/', '/var/lib/kubelet/pods/9f/volumes/token', 'tmpfs tmpfs rw'),
    mount('/', '/var/lib/lxcfs', 'fuse.lxcfs lxcfs rw'),
  ].join('');
  const host = {
    'proc/1/cgroup': '5:name=lxc:/\n0::/init.scope\n',
    'proc/1/environ': 'A=b container=c\0',
    'proc/vz/': '',
    'proc/bc/': '',
  };
  expect(isContainer(machine({ ...host, ...mounts(table) }))).toBe(false);
  const reader = mounts(overlay('/', '/var/lib/docker/overlay2'));
  expect(isContainer(machine({ ...host, ...reader, 'proc/1/mountinfo': table }))).toBe(false);
});

test('a board without DMI describes itself in its device tree', () => {
  const tree = {
    'sys/firmware/devicetree/base/model': 'Pi 4\0',
    'sys/firmware/devicetree/base/serial-number': '12ab\0',
    ...dmi({ product_serial: '0', sys_vendor: ' ' }),
  };
  expect(info(machine(tree))).toStrictEqual({ model: 'Pi 4', serial: '12ab' });
});

test('a file that may not be read is an error only for the function that is asked for it', () => {
  const { root } = machine(dmi({ product_serial: 'secret', product_uuid: 'ec2', bios_version: '1.0' }));
  bash('chmod 0 sys/class/dmi/id/product_*', { cwd: root });
  const code =
    "import * as sys from '@shellac/sys'; console.log(JSON.stringify(sys.info({ root: '.' })), sys.isAws({ root: '.' })); sys.infoSerial({ root: '.' });";
  expect(script(code, { cwd: root, unprivileged: true })).toMatchObject({
    stdout: '{"bios":{"version":"1.0"}} false\n',
    stderr: expect.stringContaining('EACCES'),
  });
});
