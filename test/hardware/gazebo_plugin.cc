// Trades state for torque with bridge.py at every physics step; see there for the protocol.
#include <sys/socket.h>
#include <sys/un.h>

#include <gazebo/gazebo.hh>
#include <gazebo/physics/physics.hh>

class TorqueBridge : public gazebo::ModelPlugin {
  void Load(gazebo::physics::ModelPtr model, sdf::ElementPtr sdf) override {
    world_ = model->GetWorld();
    for (auto joint = sdf->GetElement("joint"); joint; joint = joint->GetNextElement("joint")) {
      joints_.push_back(model->GetJoint(joint->Get<std::string>("name")));
      joints_.back()->SetPosition(0, joint->Get<double>("start"));
    }
    sockaddr_un address{AF_UNIX};
    sdf->Get<std::string>("socket").copy(address.sun_path, sizeof address.sun_path - 1);
    socket_ = socket(AF_UNIX, SOCK_SEQPACKET, 0);
    if (connect(socket_, reinterpret_cast<sockaddr*>(&address), sizeof address)) std::_Exit(1);
    world_->Physics()->GetContactManager()->SetNeverDropContacts(true);
    update_ = gazebo::event::Events::ConnectWorldUpdateBegin([this](auto&) { Step(); });
  }

  void Step() {
    const double contacts = world_->Physics()->GetContactManager()->GetContactCount();
    std::vector<double> state{world_->SimTime().Double(), contacts}, torque(joints_.size());
    for (auto& joint : joints_) state.push_back(joint->Position(0));
    for (auto& joint : joints_) state.push_back(joint->GetVelocity(0));
    send(socket_, state.data(), state.size() * sizeof(double), MSG_NOSIGNAL);
    if (recv(socket_, torque.data(), torque.size() * sizeof(double), 0) <= 0) std::_Exit(0);
    for (size_t j = 0; j < joints_.size(); ++j) joints_[j]->SetForce(0, torque[j]);
  }

  gazebo::physics::WorldPtr world_;
  std::vector<gazebo::physics::JointPtr> joints_;
  gazebo::event::ConnectionPtr update_;
  int socket_;
};

GZ_REGISTER_MODEL_PLUGIN(TorqueBridge)
