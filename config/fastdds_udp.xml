<?xml version="1.0" encoding="UTF-8"?>
<!-- A Fast DDS profile that receives data over UDP instead of shared memory, whose locks are
     shared too: a process that is stopped or killed while it holds one blocks its peers. -->
<profiles xmlns="http://www.eprosima.com/XMLSchemas/fastRTPS_Profiles">
  <participant profile_name="udp" is_default_profile="true">
    <rtps>
      <defaultUnicastLocatorList>
        <locator><udpv4/></locator>
      </defaultUnicastLocatorList>
    </rtps>
  </participant>
</profiles>
