name: respcheck
description: Check a Redis-compatible server stage by stage, or grade a class of them
branding:
  icon: check-circle
  color: red

inputs:
  args:
    description: >-
      The arguments for respcheck. Quotes group words, and nothing is expanded.
      Give "" to only put respcheck on the PATH for later steps.
    default: run --report github

runs:
  using: composite
  steps:
    - name: Build respcheck
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        [ -f dist/cli.js ] || npm ci --no-audit --no-fund
        mkdir -p "$RUNNER_TEMP/respcheck"
        ln -sf "$PWD/dist/cli.js" "$RUNNER_TEMP/respcheck/respcheck"
        echo "$RUNNER_TEMP/respcheck" >> "$GITHUB_PATH"

    # A self-hosted runner's settings are its owner's to change.
    - name: Set up the sandbox
      if: runner.os == 'Linux' && runner.environment == 'github-hosted' && !job.container.id
      shell: bash
      run: |
        sudo apt-get update -q
        sudo apt-get install -qy bubblewrap
        # Ubuntu 24.04 keeps ordinary users from making the namespaces that a sandbox consists of.
        sudo sysctl --ignore -w kernel.apparmor_restrict_unprivileged_userns=0
        # Ubuntu 25.04 and later also forbid a sandbox inside a sandbox, whatever that setting says.
        if sudo grep -qs '^unpriv_bwrap ' /sys/kernel/security/apparmor/profiles; then
          sudo apparmor_parser -R /etc/apparmor.d/bwrap-userns-restrict
        fi

    - name: Run respcheck
      if: inputs.args != ''
      shell: bash
      env:
        ARGS: ${{ inputs.args }}
      run: |
        # xargs reads quotes as a shell does, but runs nothing that it finds in them.
        lines=$(xargs printf '%s\n' <<< "$ARGS")
        words=()
        while IFS= read -r word; do words+=("$word"); done <<< "$lines"
        respcheck "${words[@]}"
