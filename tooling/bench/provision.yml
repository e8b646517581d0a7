# The steps of docs/examples/provision.ts, for Ansible. Gathering facts would only slow it.
- hosts: all
  gather_facts: false
  tasks:
    - user: { name: app, system: true, home: /var/lib/app, shell: /usr/sbin/nologin, create_home: false }
    - file: { path: /var/lib/app, state: directory, owner: app, group: app, mode: "0750" }
    - file: { path: /srv/app/releases, state: directory, mode: "0755" }
    - copy: { dest: /etc/systemd/system/app.service, src: /root/app.service, mode: "0644" }
      notify: restart app
    - systemd: { name: app, enabled: true }
    - lineinfile:
        path: /etc/ssh/sshd_config
        regexp: ^PasswordAuthentication
        line: PasswordAuthentication no
        validate: sshd -t -f %s
      notify: restart ssh
  handlers:
    - name: restart app
      systemd: { name: app, state: restarted, daemon_reload: true }
    - name: restart ssh
      systemd: { name: ssh, state: restarted }
