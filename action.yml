name: Yaccord
description: Checks yacc grammars, and tells a pull request what it changes in their language.

inputs:
  path:
    description: The folder of grammars.
    default: .
  command:
    description: >-
      The arguments for yaccord, as a shell reads them. The default is `check PATH --format github`.
      With `none`, the action only puts yaccord on the PATH.
    default: ""
  references:
    description: Whether to install bison and byacc. The language check needs neither.
    default: "true"
  comment:
    description: Whether to comment on pull requests. It needs the permission `pull-requests write`.
    default: "true"
  token:
    description: The token for the comment.
    default: ${{ github.token }}

runs:
  using: composite
  steps:
    - id: source
      shell: bash
      run: echo "digest=$("$GITHUB_ACTION_PATH/scripts/github-action" digest)" >> "$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/yaccord
        key: yaccord-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.digest }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/github-action" install'
      env:
        REFERENCES: ${{ inputs.references }}
    # Saved now, because a job whose check fails would not save it at its end.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/yaccord
        key: ${{ steps.cache.outputs.cache-primary-key }}
    - if: inputs.comment == 'true' && github.event_name == 'pull_request'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/github-action" comment'
      env:
        GRAMMARS: ${{ inputs.path }}
        BASE: ${{ github.event.pull_request.base.sha }}
        NUMBER: ${{ github.event.pull_request.number }}
        GH_TOKEN: ${{ inputs.token }}
    - if: inputs.command != 'none'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/github-action" run'
      env:
        GRAMMARS: ${{ inputs.path }}
        COMMAND: ${{ inputs.command }}
