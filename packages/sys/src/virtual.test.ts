import { bash, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { info, isAws, isAzure, isContainer, virtStatus, virtType } from './index.ts';
import { dmi, machine } from './machine.fixture.ts';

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
