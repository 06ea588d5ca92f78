# A GitLab job for a firmware repository that keeps lcdsim's archive in tools/, and in which an
# earlier stage leaves captures of the display's bus in captures/.
lcd-bus:
  stage: test
  image: eclipse-temurin:17-jre
  before_script:
    - mkdir /opt/lcdsim
    - tar xzf tools/lcdsim-*.tar.gz -C /opt/lcdsim --strip-components=1
    - export PATH=/opt/lcdsim:$PATH
  script:
    - /opt/lcdsim/examples/ci/check-captures st7586s captures reports --strict
  artifacts:
    when: always
    paths:
      - reports/lcdsim.html
    reports:
      junit: reports/lcdsim.xml
